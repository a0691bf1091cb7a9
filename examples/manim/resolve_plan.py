"""Gives each step of an animation plan the place where its element overlaps nothing.

Usage: python3 resolve_plan.py plan.json > resolved.json
"""

import json
import subprocess
import sys
from pathlib import Path
from typing import Any

# Manim's origin is the middle of the canvas.
CANVAS = {"x": -4, "y": -2.25, "width": 8, "height": 4.5, "padding": 0.2, "spacing": 0.1}


def resolve_plan(plan: dict[str, Any]) -> None:
    """Adds `resolved_position`, a point for Mobject.move_to, to each step with an element."""
    scene = {"version": 2, **CANVAS, "elements": plan["elements"]}
    run = subprocess.run(
        ["declutter", "resolve"], input=json.dumps(scene), capture_output=True, encoding="utf-8"
    )
    if run.returncode != 0:
        sys.exit(run.stderr.strip())
    positions = json.loads(run.stdout)["positions"]
    for step in plan["steps"]:
        if "element" in step:
            center = positions[str(step["element"])]
            step["resolved_position"] = [center["x"], center["y"], 0]


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    plan = json.loads(Path(sys.argv[1]).read_bytes())
    resolve_plan(plan)
    print(json.dumps(plan, indent=2))
