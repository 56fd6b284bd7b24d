"""Sphinx's settings for `make site`. See scripts/build_site.py."""

from geargate import __version__

project = "geargate"
html_title = f"geargate {__version__}"
root_doc = "docs/index"

extensions = ["myst_parser"]
source_suffix = {".md": "markdown"}
myst_enable_extensions = ["html_image"]
myst_heading_anchors = 6  # every heading gets the anchor that GitHub gives it
smartquotes = False  # it would turn the two hyphens of a flag into a dash
highlight_language = "text"

suppress_warnings = [
    "toc.not_included",  # the pages for files outside docs/ are not in the navigation
    "misc.highlighting_failure",  # an excerpt that is not valid code is shown without color
    "myst.header",  # GitHub accepts headings that skip a level
]

html_theme = "furo"
html_theme_options = {"top_of_page_buttons": []}
html_copy_source = False
html_show_copyright = False
html_use_index = False
