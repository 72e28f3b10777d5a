import shutil
from pathlib import Path

import pytest


@pytest.fixture
def tariffs(tmp_path):
    """A copy of the sound, made-up tariff files, to be changed."""
    return shutil.copytree(Path(__file__).with_name("schema_1"), tmp_path / "tariffs")
