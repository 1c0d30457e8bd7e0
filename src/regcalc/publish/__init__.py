"""The site, the report, redlines, Markdown and LaTeX."""
