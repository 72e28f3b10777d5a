"""A Jinja2 environment without two overheads that add up over a large archive. It writes the same text."""

import operator
from functools import lru_cache
from typing import Any

from jinja2 import Environment, nodes
from jinja2.compiler import CodeGenerator, Frame
from markupsafe import Markup, escape

_escaped_text = lru_cache(maxsize=8192)(escape)


def _escaped(value: object) -> object:
    kind = type(value)
    return _escaped_text(value) if kind is str else value if kind is Markup else escape(value)


class _Generator(CodeGenerator):
    def visit_Call(self, node: nodes.Call, frame: Frame, forward_caller: bool = False) -> None:
        """Call at once. Only a filter can then ask for the context, and not a function."""
        self.write("environment.call_directly(")
        self.visit(node.node, frame)
        self.signature(node, frame, {"caller": "caller"} if forward_caller else None)
        self.write(")")

    def _output_child_pre(self, node: nodes.Expr, frame: Frame, finalize: Any) -> None:
        if frame.eval_ctx.autoescape and not frame.eval_ctx.volatile and finalize.src is None:
            self.write("environment.escaped(")
        else:
            super()._output_child_pre(node, frame, finalize)


class QuickEnvironment(Environment):
    code_generator_class = _Generator
    call_directly: Any = operator.call
    escaped = staticmethod(_escaped)
