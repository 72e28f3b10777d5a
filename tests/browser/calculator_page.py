"""The calculator as a visitor uses it. Fields go by their names in sadzobnik.web.form.fields."""

from playwright.sync_api import expect

PATIENCE_MS = 60_000


class CalculatorPage:
    def __init__(self, page):
        """`page` is a page or a frame."""
        self.page = page

    @classmethod
    def open(cls, page, address):
        page.goto(address)
        return cls(page).started()

    def started(self):
        expect(self.page.locator("#calculator[data-started]")).to_be_attached(timeout=PATIENCE_MS)
        return self.answered()

    def used(self):
        """An embed starts on its first use."""
        expect(self.page.locator(".python-status[data-state=unused]")).to_be_attached(timeout=PATIENCE_MS)
        self.page.locator("h1").click()
        return self.started()

    def answered(self, part="bill"):
        """Wait until that part of the page matches the form."""
        expect(self.page.locator(f'#{part}[aria-busy="false"]')).to_be_attached(timeout=PATIENCE_MS)
        return self

    def field(self, name):
        return self.page.locator(f'[name="{name}"]')

    def set(self, values):
        """Fill in fields one by one; True and False tick and clear a box."""
        for name, value in values.items():
            field = self.field(name)
            kind = field.first.evaluate("control => control.type")
            if kind == "radio":
                self.page.locator(f'[name="{name}"][value="{value}"]').check()
            elif kind == "checkbox":
                field.set_checked(value)
            elif kind == "select-one":
                field.select_option(value)
            else:
                field.fill(value)
            self.answered()
        return self

    def sum(self, kind):
        """The cell with a sum: supply, distribution, levies, state, net or total."""
        return self.page.locator(f'#bill [data-sum="{kind}"] td')

    def drop(self, name, content):
        file = {"name": name, "mimeType": "application/octet-stream", "buffer": content}
        self.page.locator("#meter-file").set_input_files(file)
        expect(self.page.locator("#meter-result")).not_to_be_empty(timeout=PATIENCE_MS)
        return self.answered()
