"""Names, paths and reasons stay text, as each format's own reader sees them."""

import json
import re
from html.parser import HTMLParser
from xml.etree import ElementTree

import cmarkgfm
import pytest
from cmarkgfm.cmark import Options

from geargate.formats import FORMATS, render
from support.reports import outcome, passing, saying, unreadable

# Each text, and how it must read where that differs.
TEXTS = {
    "<script>alert(1)</script><img src=x onerror=alert(1)>": None,
    "\"'><b x='</style></title></details>]]><!-- &amp; &#60;": None,
    "::error file=a,line=1::forged": None,
    "word " * 19 + "::stop-commands::x " * 12 + "end": None,
    "##[error]a ##vso[task.complete]b ##teamcity[buildStatus]": None,
    "100% %0A%25 %s {0} {{ 7*7 }}": None,
    "a | b \\| c `d` **e** _f_ ~~g~~ $h$ \\": None,
    "[a](https://example.com) ![b](c) www.example.com me@example.com https://example.com": None,
    "# heading #": None,
    "1. item": None,
    "- [x] item": None,
    "---": None,
    "> [!NOTE]": None,
    "a\n::error::b\r\n\n| c |\n# d": r"a\n::error::b\r\n\n| c |\n# d",
    "\x1b[2J\x1b]0;t\x07\x9b31m\x00\x08\x7f": r"\x1b[2J\x1b]0;t\x07\x9b31m\x00\x08\x7f",
    "a\u202eb\u2028c\x85d\ufffe": r"a\u202eb\u2028c\x85d\ufffe",
    "肩 Größe 🦾": None,
}
each_text = pytest.mark.parametrize("text", TEXTS, ids=range(len(TEXTS)))


def as_read(text):
    return TEXTS[text] or text


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.structure, self.texts = [], []
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        if tag != "code":
            self.structure.append((tag, [name for name, _ in attributes]))

    def handle_comment(self, data):
        self.structure.append("comment")

    def handle_data(self, data):
        if self.cdata_elem != "style":
            self.texts.append(data.replace("\N{WORD JOINER}", ""))


def as_page(format, text):
    written = render(format, saying(text))
    if format == "markdown":
        written = cmarkgfm.github_flavored_markdown_to_html(written, Options.CMARK_OPT_UNSAFE)
    return Page(written)


@each_text
@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("width", [40, 100])
def test_no_format_commands_a_terminal_or_a_build_runner(format, text, width):
    written = render(format, saying(text), width=width)
    assert written.replace("\n", "").replace("\N{VARIATION SELECTOR-16}", "").isprintable()
    assert not re.search(r"##\w*\[", written)
    commands = [line for line in written.splitlines() if line.lstrip().startswith("::")]
    levels = ["::error", "::error", "::warning", "::notice", "::notice"]
    assert [line.split()[0] for line in commands] == (levels if format == "github" else [])


@each_text
def test_colour_adds_only_its_own_escapes(text):
    painted = render("text", saying(text), color=True)
    assert re.sub(r"\x1b\[[\d;]+m", "", painted) == render("text", saying(text))


@each_text
@pytest.mark.parametrize("format", ["html", "markdown"])
def test_a_page_has_the_same_elements_and_shows_the_text_wherever_it_stands(format, text):
    page, harmless = as_page(format, text), as_page(format, "HARMLESS")
    assert page.structure == harmless.structure
    assert "".join(page.texts) == "".join(harmless.texts).replace("HARMLESS", as_read(text))


@each_text
def test_the_printed_footer_is_one_css_string(text):
    footer = re.search(r'@bottom-left { content: "([\w\\]*)"; font', render("html", saying(text)))
    shown = re.sub(r"\\(.{6})", lambda escape: chr(int(escape[1], 16)), footer[1])
    assert shown.startswith(f"FAIL · {as_read(text)[:49]}")
    assert shown.endswith(" · sha256:d1")


def test_markdown_mentions_nobody_and_refers_to_nothing():
    html = cmarkgfm.markdown_to_html(render("markdown", saying("@all #12 !3 GH-4 :x: :+1:")))
    assert not re.search(r"@all|#12|!3|GH-4|:x:|:\+1:", html)


@each_text
def test_junit_is_legal_xml_that_holds_the_text(text):
    root = ElementTree.fromstring(render("junit", saying(text)))
    assert root.find(".//failure").get("message") == as_read(text)
    assert root.find(".//failure").text.splitlines()[0] == as_read(text)
    assert root.find(".//testcase").get("file") == as_read(text)


@each_text
def test_json_reads_back_exactly(text):
    data = json.loads(render("json", saying(text)))
    assert data["reports"][0]["name"] == data["errors"][0]["file"] == text
    assert data["reports"][0]["waived"][0]["waiver"]["reason"] == text


@each_text
def test_sarif_messages_hold_no_link_or_placeholder(text):
    for result in json.loads(render("sarif", saying(text)))["runs"][0]["results"]:
        message = result["message"]["text"]
        assert "](" not in message
        assert as_read(text).replace("](", "] (") in message.format()


@pytest.mark.parametrize("format", FORMATS)
def test_a_file_name_that_is_not_utf8_can_be_written(format):
    name = b"caf\xe9.yaml".decode(errors="surrogateescape")
    assert b"caf" in render(format, [outcome(passing(), name), unreadable(name)]).encode()
