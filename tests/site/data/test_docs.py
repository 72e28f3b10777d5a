import re
import shutil

from sadzobnik.prices.components import COMPONENTS
from sadzobnik_site import paths
from sadzobnik_site.data.schema import known_keys
from tests.support import ROOT


def test_the_format_page_has_every_key_and_component():
    page = (ROOT / "docs/tariff-format.md").read_text(encoding="utf-8")

    assert {"schema", "valid_from", "tg_from", "with_network"} < known_keys()
    assert {key for key in known_keys() | COMPONENTS.keys() if not re.search(f"[` ]{key}[`:]", page)} == set()


def test_the_file_in_the_editors_guide_amends_a_price(cli, tmp_path):
    [example] = re.findall(r"```yaml\n(.*?)```", (ROOT / "docs/editing.md").read_text("utf-8"), re.DOTALL)
    shutil.copytree(paths.TARIFFS / "companies", tmp_path / "companies")
    (tmp_path / "decisions").mkdir()
    shutil.copy(paths.TARIFFS / "decisions/2025/0020-2025-E.yaml", tmp_path / "decisions")
    (tmp_path / "decisions/0123-2026-E.yaml").write_text(example, encoding="utf-8")

    assert re.search(r"117\.3382 +110\.2500", cli("diff", "0123/2026/E", "--tariffs", tmp_path).out)
