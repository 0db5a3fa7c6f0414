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


def findings_of(command):
    sys.argv = [tool, *command]
    with contextlib.redirect_stdout(io.StringIO()) as output:
        status = main()
    findings = [line.removeprefix(f"{command[0]}: ") for line in output.getvalue().splitlines()]
    return findings or ([f"exit status {status}"] if status else [])


def is_clean_alone(command):
    """A deck without faults has inherited none, so its originals need not be read."""
    return "--from" in command and "--same" not in command and not findings_of(command[:1])


print(json.dumps([[] if is_clean_alone(command) else findings_of(command) for command in commands]))
