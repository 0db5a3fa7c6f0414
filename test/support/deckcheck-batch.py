"""Runs deckcheck once for each argument list in a JSON file, in one process, and prints the findings as JSON."""
import contextlib
import io
import json
import runpy
import sys

tool, command_file = sys.argv[1:]
main = runpy.run_path(tool)["main"]
with open(command_file, encoding="utf-8") as file:
    commands = json.load(file)

results = []
for command in commands:
    sys.argv = [tool, *command]
    with contextlib.redirect_stdout(io.StringIO()) as output:
        status = main()
    findings = [line.removeprefix(f"{command[0]}: ") for line in output.getvalue().splitlines()]
    results.append(findings or ([f"exit status {status}"] if status else []))
print(json.dumps(results))
