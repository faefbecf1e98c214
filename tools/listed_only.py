#!/usr/bin/python3
"""Runs a command on this machine as if it had only the packages that some lists bring.

    tools/listed_only.py build,test COMMAND...

A program, module, header or font that the command uses, and that no list in tools/packages brings,
is then missing, as it would be on a new machine. The files are hidden by an overlay on /usr in a
mount namespace of the command's own. Nothing is removed, and nothing is downloaded.
"""

import os
import re
import shutil
import stat
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from functools import cache
from pathlib import Path

LISTS = Path(__file__).resolve().parent / "packages"
SYSTEM_PATH = ["/usr/sbin", "/usr/bin"]
ENTER = """mount -t overlay overlay -o "ro,lowerdir=$0:/usr" /usr && exec "$@" """


@dataclass
class Package:
    full_name: str
    is_base: bool
    """On every Debian machine."""
    needs: list[list[str]]
    """For each dependency, its alternatives."""


def names_in(field: str) -> list[list[str]]:
    return [[re.split(r"[ :(]", name.strip())[0] for name in need.split("|")]
            for need in field.split(",") if need.strip()]


def installed() -> dict[str, list[Package]]:
    """By each name that a package has or provides."""
    fields = ["db:Status-Status", "binary:Package", "Package", "Essential", "Priority", "Provides",
              "Pre-Depends", "Depends"]
    rows = subprocess.check_output(
        ["dpkg-query", "-W", "-f", "\t".join(f"${{{name}}}" for name in fields) + "\n"], text=True)
    packages: dict[str, list[Package]] = {}
    for row in rows.splitlines():
        status, full_name, name, essential, priority, provides, *depends = row.split("\t")
        if status == "installed":
            package = Package(full_name, essential == "yes" or priority == "required",
                              names_in(",".join(depends)))
            packages.setdefault(name, []).insert(0, package)
            for (provided,) in names_in(provides):
                packages.setdefault(provided, []).append(package)
    return packages


def listed(lists: list[str]) -> list[list[str]]:
    """Each line's package, and its command if it has one."""
    lines = [line for name in lists for line in (LISTS / f"{name}.txt").read_text().splitlines()]
    return [line.split() for line in lines if line.strip() and not line.startswith("#")]


def brought(wanted: list[str], packages: dict[str, list[Package]]) -> set[str]:
    """The base system and the wanted packages, with all that they depend on."""
    pending = [[name] for name, (first, *_) in packages.items() if first.is_base or name in wanted]
    kept: set[str] = set()
    for alternatives in pending:
        offers = [package for name in alternatives for package in packages.get(name, [])]
        if offers and not any(package.full_name in kept for package in offers):
            kept.add(offers[0].full_name)
            pending.extend(offers[0].needs)
    return kept


@cache
def real_folder(folder: str) -> str:
    return os.path.realpath(folder)


def files_of(names: set[str]) -> set[str]:
    """With /bin and /lib resolved to where they are in /usr."""
    paths = subprocess.check_output(["dpkg-query", "-L", *names]).splitlines()
    return {os.path.join(real_folder(folder), name)
            for folder, name in (os.path.split(os.fsdecode(path)) for path in paths)
            if folder.startswith("/")}


def hide(paths: set[str], layer: Path) -> None:
    """Makes a whiteout for each path, unless one for a folder above it serves."""
    for path in paths:
        if (path.startswith("/usr/") and os.path.dirname(path) not in paths
                and not any(str(parent) in paths for parent in Path(path).parents)):
            whiteout = layer / path.removeprefix("/usr/")
            whiteout.parent.mkdir(parents=True, exist_ok=True)
            os.mknod(whiteout, stat.S_IFCHR, os.makedev(0, 0))


def main(lists: str, *command: str) -> int:
    packages = installed()
    entries = listed(lists.split(","))
    kept = brought([entry[0] for entry in entries], packages)
    others = {package.full_name for offers in packages.values() for package in offers} - kept
    unlisted = files_of(others) - files_of(kept) if others else set()

    # A listed command may have come from elsewhere, as Node.js often has.
    found = [shutil.which(name) for entry in entries for name in entry[1:]]
    elsewhere = [os.path.dirname(path) for path in found
                 if path and os.path.realpath(os.path.dirname(path)) not in SYSTEM_PATH]
    if not any(folder.startswith("/usr/local") for folder in elsewhere):
        unlisted.add("/usr/local")

    print(f"Hiding the {len(others)} installed packages that {lists} do not bring", flush=True)
    with tempfile.TemporaryDirectory() as layer:
        os.chmod(layer, 0o755)
        hide(unlisted, Path(layer))
        unshare = ["unshare", "--mount"] + (["--map-root-user"] if os.geteuid() != 0 else [])
        return subprocess.call(
            [*unshare, "sh", "-c", ENTER, layer, *command],
            env={**os.environ, "PATH": os.pathsep.join(SYSTEM_PATH + elsewhere),
                 "PYTHONNOUSERSITE": "1"})


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 2 else __doc__)
