"""Times comfy-cli's library functions. Takes one JSON request a line on stdin, and answers each with a line."""

import json
import logging
import sys
import time

from comfy_cli.cql.engine import Graph
from comfy_cli.workflow_to_api import convert_ui_to_api

logging.disable(logging.CRITICAL)


def prepare(job, catalog):
    with open(catalog, encoding="utf-8") as file:
        object_info = json.load(file)
    if job == "convert":
        return lambda workflow: convert_ui_to_api(workflow, object_info)
    return Graph.from_object_info(object_info).validate_workflow


def finishes(work, text):
    try:
        work(json.loads(text))
        return True
    except Exception:
        return False


for line in sys.stdin:
    request = json.loads(line)
    if "job" in request:
        work = prepare(request["job"], request["catalog"])
        finished = [finishes(work, text) for text in request["texts"]]
        documents = [json.loads(text) for text, ok in zip(request["texts"], finished) if ok]
        answer = finished
    else:
        start = time.perf_counter()
        for document in documents:
            work(document)
        answer = (time.perf_counter() - start) * 1000
    print(json.dumps(answer), flush=True)
