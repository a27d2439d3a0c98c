"""Reads what link_programs printed for one driver, and fails if a shader spilled. Usage: read_spills.py DRIVER FILE"""

import re
import sys
from pathlib import Path

# What each calls itself, and where it says how many registers a shader takes and how many it keeps in memory.
DRIVERS = {
    "amdgpu": ("radeonsi", r" VGPRS: (?P<registers>\d+).* Spilled VGPRs: (?P<spilled>\d+)"),
    "asahi": ("Apple M1", r"(?P<registers>\d+) gprs.* (?P<spilled>\d+):\d+ spills"),
    "freedreno": ("FD630", r"(?P<registers>\d+) full.* (?P<spilled>\d+) stp"),
    "nouveau": ("NV134", r"local: (?P<spilled>\d+),.* gpr: (?P<registers>\d+)"),
}

driver, path = sys.argv[1:]
renderer, pattern = DRIVERS[driver]
text = Path(path).read_text()
assert re.search(f"^renderer .*{renderer}", text, re.M), f"{driver}: another driver answered"
shaders = [(int(found["registers"]), int(found["spilled"])) for found in re.finditer(pattern, text)]
programs = len(re.findall("^linked", text, re.M))
assert len(shaders) >= programs > 0, f"{driver}: it described {len(shaders)} shaders of {programs} programs"
spilling = sum(spilled > 0 for _, spilled in shaders)
print(f"{driver}: {programs} programs linked; the largest has {max(shaders)[0]} registers; {spilling} shaders spill")
sys.exit(1 if spilling else 0)
