import shutil
from pathlib import Path

import pytest

import verify

CERTIFICATES = Path(__file__).parents[2] / "certificates"


@pytest.fixture(scope="session")
def committed():
    return CERTIFICATES


@pytest.fixture(scope="session")
def paper_report(tmp_path_factory):
    """Built once, since the figures are slow."""
    return verify.report(out=tmp_path_factory.mktemp("paper"), certificates=CERTIFICATES)


@pytest.fixture(scope="session")
def site(paper_report):
    return paper_report.index.parent


@pytest.fixture(scope="session")
def browser():
    names = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable")
    program = next(filter(None, map(shutil.which, names)), None)
    if program is None:
        pytest.skip("no browser to test the report in: put chromium or google-chrome on PATH")
    playwright = pytest.importorskip("playwright.sync_api")
    with playwright.sync_playwright() as driver:
        flags = ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND"]
        yield driver.chromium.launch(executable_path=program, args=flags)


@pytest.fixture
def page(browser):
    """A page that fails its test on any console error, or any request but for a local file."""
    context = browser.new_context(offline=True, viewport={"width": 1280, "height": 800})
    page, faults = context.new_page(), []
    page.on("console", lambda message: message.type == "error" and faults.append(message.text))
    page.on("pageerror", faults.append)
    page.on("requestfailed", lambda request: faults.append(request.url))
    page.on(
        "request", lambda request: request.url.startswith("file:") or faults.append(request.url)
    )
    yield page
    context.close()
    assert not faults


@pytest.fixture
def own_suite(tmp_path):
    """Writes a suite of one claim, with the given statement, and returns its path."""

    def write(statement=r"$\pi < 22/7$.", constant="22/7"):
        file = tmp_path / f"claims_{len(list(tmp_path.glob('claims_*.py')))}.py"
        file.write_text(
            "from verify import below, claim, formula\n"
            f"@claim('mine.pi', source={statement!r}, lemmas=[{statement!r}])\n"
            f"def pi():\n    {statement!r}\n"
            f"    return below(formula('pi'), {constant!r}).named({statement!r})\n",
            encoding="utf-8",
        )
        return file

    return write
