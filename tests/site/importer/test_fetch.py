import time
from itertools import pairwise

import pytest

from sadzobnik_site.data.load import load
from sadzobnik_site.fetching.links import decision_links
from sadzobnik_site.importer.draft import OcrUnavailable
from sadzobnik_site.importer.pdf import refusal
from tests.site.importer.loopback import serving
from tests.site.importer.rendering import FONT, as_pdf
from tests.site.importer.samples import MADE_UP, MADE_UP_PRICES, changed, prices_of

pytestmark = pytest.mark.skipif(FONT is None, reason="no font with Slovak letters is installed")

GOOD = "/Agenda.nsf/0/AB12/$FILE/0777_2024_E.pdf"
BAD = "/files/0001_2024_E.pdf"


@pytest.fixture(scope="module")
def pdf():
    return as_pdf(MADE_UP)


@pytest.fixture
def server(monkeypatch, pdf):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with serving() as server:
        server.files.update({"/list": f'<a href="{GOOD}">Rozhodnutie</a>', GOOD: pdf})
        yield server


@pytest.fixture
def fetch(cli, server, tmp_path):
    def run(*flags):
        server.asked.clear()
        return cli("fetch", f"{server.url}/list", "--out", tmp_path, "--pause", "0", *flags)

    return run


def asked(server):
    return [path for path, _ in server.asked]


@pytest.mark.parametrize(
    ("markup", "path"),
    [
        ('<A HREF="0067_2026_E.pdf">x</A>', "/a/0067_2026_E.pdf"),
        ("<a href=../0067_2026_e.PDF>0067_2026_E.pdf", "/0067_2026_e.PDF"),
        ('<a href="/x/%24FILE/0067_2026_E.pdf?Open&amp;a=1#page=2">', "/x/%24FILE/0067_2026_E.pdf?Open&a=1"),
        ('<base href="/b/"><a href="rok 2026/0067_2026_E.pdf">', "/b/rok%202026/0067_2026_E.pdf"),
        ("<tr onclick=\"window.open('/x/0067_2026_E.pdf')\">", "/x/0067_2026_E.pdf"),
        ('{"files": [{"url": "https:\\/\\/example.org\\/0067_2026_E.pdf"}]}', "/0067_2026_E.pdf"),
        ("See https://example.org/0067_2026_E.pdf.", "/0067_2026_E.pdf"),
    ],
)
def test_a_link_is_found_by_its_file_name_whatever_the_markup(markup, path):
    assert decision_links(markup, "https://example.org/a/") == [("0067/2026/E", f"https://example.org{path}")]


@pytest.mark.parametrize(
    "link",
    [
        "0067_2026_E-PP.pdf",
        "0067_2026_P.pdf",
        "0067_2026_E.pdf.exe",
        "file:///0067_2026_E.pdf",
        "//[/0067_2026_E.pdf",
    ],
)
def test_other_files_and_other_kinds_of_address_are_left_alone(link):
    assert decision_links(f'<a href="{link}">', "https://example.org/") == []


def test_a_new_decision_is_imported_with_its_address_and_only_once(fetch, server, tmp_path):
    ran = fetch()

    decision = load(tmp_path, tmp_path / "sources").decisions["0777/2024/E"]
    assert (ran.code, "1/1" in ran.err) == (0, True)  # the progress bar
    assert prices_of(decision) == MADE_UP_PRICES
    assert decision["source"]["url"] == server.url + GOOD
    assert (fetch().code, asked(server)) == (0, ["/list"])


def test_a_decision_that_is_held_is_not_downloaded(cli, fetch, server, tmp_path):
    (tmp_path / "a.txt").write_text(MADE_UP, encoding="utf-8")
    cli("import", tmp_path / "a.txt", "--out", tmp_path)

    assert "already known: 1" in fetch().out
    assert asked(server) == ["/list"]


def endless(handler):
    handler.send(b"%PDF-", headers={"Content-Type": "application/pdf"})
    while True:
        handler.wfile.write(bytes(100_000))


@pytest.mark.parametrize(
    ("answer", "said", "asked_again"),
    [
        (404, "error 404", True),
        (503, "error 503", True),
        ("<h1>Údržba</h1>", "something other than a PDF", True),
        (lambda handler: handler.send(b"%PDF-", headers={"Content-Length": 99}), "broke off", True),
        (lambda handler: handler.send(b"", 302, {"Location": BAD}), "redirects", True),
        (lambda handler: handler.send(b"", headers={"Content-Length": 10**9}), "larger than 50 MB", False),
        (endless, "larger than 50 MB", False),
        (b"%PDF-1.7 and no more", "the PDF is damaged", False),
    ],
)
def test_a_bad_file_does_not_stop_the_rest(fetch, server, tmp_path, answer, said, asked_again):
    server.files.update({"/list": f'<a href="{BAD}"><a href="{GOOD}">', BAD: answer})

    ran = fetch()

    assert (ran.code, said in ran.err) == (2, True)
    assert list(load(tmp_path).decisions) == ["0777/2024/E"]
    fetch()
    assert (BAD in asked(server)) == asked_again


def test_a_decision_on_something_else_is_not_downloaded_again(fetch, server, tmp_path):
    server.files[GOOD] = as_pdf(changed("dodávku elektriny", "výrobu elektriny"))

    assert "other than the prices" in fetch().err
    assert "other than the prices" in (tmp_path / "fetched.csv").read_text(encoding="utf-8")
    assert (fetch().code, asked(server)) == (0, ["/list"])


def test_a_scan_that_cannot_be_read_here_is_kept_for_the_next_run(fetch, server, monkeypatch):
    def no_ocr(content):
        raise OcrUnavailable(refusal.no_ocr())

    with monkeypatch.context() as patch:
        patch.setattr("sadzobnik_site.importer.sources.read_pdf", no_ocr)
        assert fetch().code == 2

    assert ("imported: 1" in fetch().out, asked(server)) == (True, ["/list"])


def test_a_busy_server_is_asked_again_and_a_redirect_is_followed(fetch, server, pdf):
    server.files[GOOD] = [503, 429, lambda handler: handler.send(b"Moved", 302, {"Location": "/moved"})]
    server.files["/moved"] = pdf

    assert fetch().code == 0
    assert asked(server) == ["/list", GOOD, GOOD, GOOD, "/moved"]


def test_a_silent_server_times_out(fetch, server):
    server.files["/list"] = lambda handler: time.sleep(1)

    ran = fetch("--timeout", "0.05")

    assert (ran.code, "did not answer within 0.05 s" in ran.err) == (2, True)


def test_requests_are_a_pause_apart_and_a_limit_leaves_the_rest_for_later(fetch, server):
    server.files["/list"] += '<a href="/0001_2025_E.pdf">'

    assert "1 file is left" in fetch("--pause", "0.2", "--limit", "1").out
    assert asked(server) == ["/list", GOOD]
    assert all(later - earlier >= 0.2 for (_, earlier), (_, later) in pairwise(server.asked))


def test_a_page_with_no_links_is_said_and_the_other_pages_are_read(fetch, server, tmp_path):
    server.files["/new-design"] = "<div id=app></div>"
    (tmp_path / "pages.txt").write_text(f"# A remark\n\n {server.url}/new-design\n", encoding="utf-8")

    ran = fetch("--pages-from", tmp_path / "pages.txt")

    assert (ran.code, "imported: 1" in ran.out) == (2, True)
    assert "/new-design: the page links to no file" in ran.err


def test_no_address_is_built_in_and_a_mistyped_one_is_refused_with_its_line(cli, tmp_path):
    (tmp_path / "pages.txt").write_text("\nexample.org/list\n", encoding="utf-8")

    assert "name at least one page" in cli("fetch", "--out", tmp_path).err
    assert "pages.txt:2: " in cli("fetch", "--pages-from", tmp_path / "pages.txt", "--out", tmp_path).err
