packages:
  - apps/*
  - packages/*
  - test

onlyBuiltDependencies:
  - better-sqlite3

ignoredBuiltDependencies:
  - "@prisma/engines"
  - esbuild
  - prisma
  - tesseract.js
