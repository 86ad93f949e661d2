"""usage: layers.py compile_commands.json

Asks the compiler which headers each layer can include, with the very command that builds it. They
must be those of the layers that docs/internals/architecture.md says it uses, directly or not.
"""
import json
import re
import shlex
import subprocess
import sys
from pathlib import Path

TOP = Path(__file__).resolve().parent.parent
ROW = re.compile(r"^\| `([a-z/]+)/` \|.*\|(.*)\|$", re.M)

table = ROW.findall((TOP / "docs/internals/architecture.md").read_text(encoding="utf-8"))
uses = {layer: re.findall(r"`([a-z/]+)`", cell) for layer, cell in table}
folders = [*TOP.glob("*/include/lamina"), *TOP.glob("bindings/*/include/lamina"),
           *TOP.glob("overlay/*/include/lamina")]
headers = {folder.parents[1].relative_to(TOP).as_posix(): {file.relative_to(folder.parent).as_posix()
                                                           for file in folder.rglob("*.h*")}
           for folder in folders if (folder.parents[1] / "src").is_dir()}
units = json.loads(Path(sys.argv[1]).read_text())


def allowed(layer):
    return headers[layer].union(*map(allowed, uses[layer]))


def visible(layer):
    unit = next(unit for unit in units if f"{layer}/CMakeFiles/lamina_{Path(layer).name}.dir/" in unit["command"])
    words = shlex.split(unit["command"])
    probe = "".join(f'#if __has_include(<{name}>)\n"{name}"\n#endif\n' for name in set().union(*headers.values()))
    # Without the system's folders, where another lamina may be installed.
    command = [*words[:words.index("-o")], "-nostdinc", "-w", "-E", "-P", "-x", "c++", "-"]
    found = subprocess.run(command, cwd=unit["directory"], input=probe, stdout=subprocess.PIPE, text=True, check=True)
    return set(re.findall(r'^"(lamina/.*)"$', found.stdout, re.M))


faults = [f"{layer}/ has no row in docs/internals/architecture.md" for layer in headers if layer not in uses]
for layer in [] if faults else headers:
    seen = visible(layer)
    faults += [f"{layer}/ can include <{name}>, against the layers" for name in sorted(seen - allowed(layer))]
    faults += [f"{layer}/ cannot include <{name}>" for name in sorted(allowed(layer) - seen)]
    faults += [f"{file.relative_to(TOP)} includes a file outside its layer by a relative path"
               for file in (TOP / layer).rglob("*.[ch]*")
               for path in re.findall(r'^#include ["<](.*\.\./.*)[">]', file.read_text(encoding="utf-8"), re.M)
               if not (file.parent / path).resolve().is_relative_to(TOP / layer)]
print("\n".join(faults) or f"Each of {len(headers)} layers sees just the headers that it may.")
sys.exit(1 if faults or not headers else 0)
