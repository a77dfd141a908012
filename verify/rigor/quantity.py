"""A proved number, with all that a checker needs to prove it again."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from verify.rigor.enclosure import Enclosure

Json = dict[str, Any]


@dataclass(frozen=True)
class Quantity:
    """`kind` and `parameters` name the number; `witness` is a hint; `lemmas` are in docs/."""

    kind: str
    parameters: Json
    enclosure: Enclosure
    witness: Json = field(default_factory=dict)
    lemmas: tuple[str, ...] = ()
    inputs: Mapping[str, "Quantity"] = field(default_factory=dict)

    def all_lemmas(self) -> set[str]:
        return set(self.lemmas).union(*(part.all_lemmas() for part in self.inputs.values()))

    def to_json(self) -> Json:
        inputs = {name: part.to_json() for name, part in self.inputs.items()}
        return {
            "kind": self.kind,
            "parameters": self.parameters,
            "enclosure": self.enclosure.to_json(),
            **({"inputs": inputs} if inputs else {}),
            "witness": self.witness,
        }
