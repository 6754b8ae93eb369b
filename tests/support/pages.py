"""Reads a report."""

from html.parser import HTMLParser


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.texts, self.sources = [], [], []
        self.feed(path.read_text(encoding="utf-8"))
        self.text = " ".join(self.texts)

    def handle_starttag(self, name, attributes):
        self.tags.append(name)
        self.sources += [value for key, value in attributes if key in ("src", "href")]

    def handle_data(self, text):
        self.texts += [text] if text.strip() else []

    def after(self, text, count, since=None):
        """The texts that follow this one, with plain spaces."""
        start = self.texts.index(text, self.texts.index(since) if since else 0) + 1
        return [each.replace("\u00a0", " ").strip() for each in self.texts[start : start + count]]
