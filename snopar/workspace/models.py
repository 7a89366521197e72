"""The file of a model, in which meanings are true or false."""

from snopar.semantics.models import Model, Truth
from snopar.text.diagnostics import SnoparError
from snopar.text.display import counted
from snopar.text.source import read_source
from snopar.workspace.library import find_file


class ModelFile:
    """It is read again whenever it is used, so that an edit in another program counts at once."""

    def __init__(self, name: str, encoding: str | None = None) -> None:
        self.name, self._encoding, self._path = name, encoding, find_file(name).absolute()
        self.model = Model(read_source(self._path, encoding, name))

    @property
    def summary(self) -> str:
        return f"Model: {self.name}, {counted(len(self.model.domain), 'individual')}."

    def truth_of(self, meaning: str) -> Truth:
        try:
            source = read_source(self._path, self._encoding, self.name)
            if source.text != self.model.source.text:
                self.model = Model(source)
        except SnoparError as error:
            return Truth(None, f"The model cannot be read.\n{error}")
        return self.model.truth_of(meaning)
