"""All that a studio remembers: the content of studio.json."""

from typing import Self

import pydantic

STATE = "studio.json"


class Texture(pydantic.BaseModel):
    program: str
    parents: list[int] = []
    operator: str


class Prey(pydantic.BaseModel):
    id: int
    x: float
    y: float
    """The centre, as shares of the photo's width and height."""


class Round(pydantic.BaseModel):
    number: int
    prey: list[Prey]


class State(pydantic.BaseModel):
    """A texture's id is its index in `textures`, which only ever grows."""

    steps: int = 0
    textures: list[Texture] = []
    origins: list[int] = []
    grids: list[list[int]] = []
    """The grid on show comes last, after those that undo goes back to. So it is with `rounds`."""
    rounds: list[Round] = []
    photos: list[str] = []
    kept: list[int] = []

    @pydantic.model_validator(mode="after")
    def _ids_exist(self) -> Self:
        groups = [self.origins, self.kept, *self.grids, *(texture.parents for texture in self.textures)]
        groups += [[prey.id for prey in each.prey] for each in self.rounds]
        if not all(0 <= number < len(self.textures) for group in groups for number in group):
            raise ValueError("names a texture that it does not hold")
        return self
