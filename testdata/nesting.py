#!/usr/bin/env python3
"""Compares how tokdump nests statements and operators with the trees of GNAT and clang.

    testdata/nesting.py TOKDUMP FILE...

An Ada file is compared with `gcc -gnats -gnatdt`. A C file is preprocessed, and the result compared with
`clang-19 -ast-dump=json`. Files that the compiler rejects are left out.
"""
import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

sys.setrecursionlimit(50_000)
COMPARED = {"binary", "unary", "assignment", "if", "while", "for", "case", "routine"}
GNAT_KINDS = re.compile(r"N_(Op_\w+|And_Then|Or_Else|In|Not_In|(Assignment|If|Case|Loop)_Statement)$")
CLANG_KINDS = {"BinaryOperator": "binary", "CompoundAssignOperator": "assignment", "UnaryOperator": "unary", "IfStmt": "if",
               "WhileStmt": "while", "ForStmt": "for", "SwitchStmt": "case", "CallExpr": "call"}


def run(*command, **options):
    return subprocess.run([str(word) for word in command], capture_output=True, encoding="latin-1", **options)


def tree(tokdump, path):
    return json.loads(run(tokdump, "parse", "--format", "json", path).stdout)


def ada_differences(tokdump, path, folder):
    """GNAT gives each node the place of one of its own tokens, so a node is compared by what encloses it."""
    done = run("gcc", "-c", "-gnats", "-gnat2022", "-gnatws", "-gnatdt", path, cwd=folder)
    if done.returncode:
        return None
    owner, outer = {}, {}

    def walk(node, enclosing):
        is_compared = node["node"] in COMPARED - {"routine"} | {"loop-statement"}
        if is_compared:
            outer[id(node)] = enclosing
        for child in node["children"]:
            if "node" in child:
                walk(child, id(node) if is_compared else enclosing)
            elif is_compared:
                owner[child["line"], child["col"]] = id(node)
    root = tree(tokdump, path)
    walk(root, None)
    theirs, path_to_node = {}, []
    for bars, kind, line, col in re.findall(r"(?m)^([ |]*)Node #\d+ (\w+).*\n(?:.*Parent = .*\n)?[ |]*Sloc = \d+ +\S+:(\d+):(\d+)", done.stdout + done.stderr):
        path_to_node = [step for step in path_to_node if step[0] < len(bars)]
        if GNAT_KINDS.match(kind):
            node = owner.get((int(line), int(col)), (kind, line, col))
            theirs[node] = path_to_node[-1][1] if path_to_node else None
            path_to_node.append((len(bars), node))
    place = {node: at for at, node in owner.items()}
    return len(outer), [place.get(node, node) for node, _ in set(outer.items()) ^ set(theirs.items())]


def c_differences(tokdump, path, folder):
    """Nodes are compared by their kind and their first and last token, not counting semicolons."""
    unit = Path(folder, "unit.c")
    wanted = sorted(set(re.findall(r"#\s*ifdef\s+(\w+_IMPLEMENTATION)\b", path.read_text("latin-1"))))
    text = run("clang-19", "-xc", "-E", "-P", *(f"-D{name}" for name in wanted), path).stdout
    unit.write_text(re.sub(r"(?m)^\s*#.*", "", text).encode("ascii", "replace").decode())
    done = run("clang-19", "-w", "-fsyntax-only", "-Xclang", "-ast-dump=json", unit)
    if done.returncode or not text:
        return None
    text = unit.read_text()
    starts = [0, 0] + [line.end() for line in re.finditer("\n", text)]
    ours, theirs, before = set(), set(), {}

    def walk_ours(node, last=None):
        if "node" not in node:
            at = starts[node["line"]] + node["col"] - 1
            before[at] = last = last if node["text"] == ";" else at
            return at, last
        firsts = []
        for child in node["children"]:
            first, last = walk_ours(child, last)
            firsts.append(first)
        if node["node"] in CLANG_KINDS.values():
            ours.add((node["node"], firsts[0], last))
        return firsts[0], last

    def walk_theirs(node):
        kind, span = CLANG_KINDS.get(node.get("kind")), node.get("range")
        if kind and node.get("opcode") != "," and "offset" in span["begin"]:
            theirs.add(("assignment" if node.get("opcode") == "=" else kind, span["begin"]["offset"], before[span["end"]["offset"]]))
        for child in node.get("inner", []) + node.get("array_filler", []):
            walk_theirs(child)
    walk_ours(tree(tokdump, unit))
    walk_theirs(json.loads(done.stdout))
    # clang keeps no tree for a constant in a type, and has other nodes for some built-in calls.
    is_lost = {node for node in ours - theirs if node[0] == "call" and text.startswith(("__builtin", "__atomic"), node[1])
               or not any(first <= node[2] and node[1] <= last <= node[2] for _, first, last in theirs) and in_brackets(text, node[1])}
    return len(ours - is_lost), [(kind, text[first:last + 1][:60]) for kind, first, last in (ours - is_lost) ^ theirs]


def in_brackets(text, at):
    line = text[text.rfind(";", 0, at) + 1:at]
    return line.count("[") > line.count("]")


def main():
    tokdump, files, nodes, agreeing = Path(sys.argv[1]).resolve(), 0, 0, 0
    for path in map(Path, sys.argv[2:]):
        with tempfile.TemporaryDirectory() as folder:
            found = (c_differences if path.suffix in (".c", ".h") else ada_differences)(tokdump, path.resolve(), folder)
        if found:
            files, nodes, agreeing = files + 1, nodes + found[0], agreeing + (not found[1])
            if found[1]:
                print(f"{path}: {len(found[1])} differ: {found[1][:3]}")
    print(f"{agreeing} of {files} files agree, with {nodes} nodes")
    return agreeing < files


if __name__ == "__main__":
    sys.exit(main())
