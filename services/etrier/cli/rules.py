"""etrier rules"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from etrier.cli.common import LangOption, Language, RulesOption, emit, reporting
from etrier.cli.impact import impact
from etrier.errors import InputError, refuse
from etrier.text import quote, suggest

if TYPE_CHECKING:
    from etrier.engine.library import Library

app = typer.Typer(no_args_is_help=True, help="Read, check and test rule packs.")

Packs = Annotated[
    list[str] | None,
    typer.Argument(help="Packs, by name or by folder. By default, all or those of --rules."),
]


def _chosen(packs: list[str] | None, folders: list[Path] | None) -> tuple["Library", list[str]]:
    from etrier.engine.library import COMMON, Library

    known = [COMMON, *Library.load(folders or ()).names]
    named = [pack for pack in packs or () if pack in known]
    given = [Path(pack) for pack in packs or () if pack not in known]
    for folder in given:
        if not folder.is_dir():
            name, mend = quote(folder), suggest(str(folder), known)
            raise refuse(f"no pack is named {name}", f"aucun règlement {name}", mend)
    library = Library.load([*(folders or ()), *given])
    own = [name for name in library.names if name not in Library.load().names]
    chosen = named + [one for one in own if not packs or one not in known]
    return library, chosen or known


@app.command("list")
def list_(packs: Packs = None, rules: RulesOption = None, lang: LangOption = Language.en) -> None:
    """List rules and quantities, with their clause, level and basis."""
    from etrier.engine.lint import rules_of
    from etrier.reports.terminal import aligned

    with reporting(lang):
        library, names = _chosen(packs, rules)
        names = names if packs else list(dict.fromkeys(["common", *library.names]))
        found = [rule for name in names for rule in rules_of(library, name, inherited=bool(packs))]
    rows = [
        (
            one.id,
            one.clause,
            getattr(one, "level", "quantity"),
            one.basis,
            one.title.text.of(lang.lang),
        )
        for one in (rule.entry for rule in found)
    ]
    typer.echo("\n".join(aligned(rows)))


@app.command()
def show(
    rule: Annotated[str, typer.Argument(help="The id of a rule or of a quantity.")],
    pack: Annotated[str | None, typer.Option(help="As this pack inherits it.")] = None,
    rules: RulesOption = None,
    lang: LangOption = Language.en,
) -> None:
    """Print a rule with every formula and input that it rests on."""
    from etrier.engine.lint import rulebook_of, rules_of
    from etrier.reports.worked import unworked

    with reporting(lang):
        library, _ = _chosen(None, rules)
        name = pack or rule.partition(".")[0]
        name = name if pack or name in library.names else "common"
        known = {one.entry.id: one for one in rules_of(library, name, inherited=True)}
        if rule not in known:
            raise refuse(
                f"no rule {quote(rule)}", f"aucune règle {quote(rule)}", suggest(rule, known)
            )
        typer.echo(unworked(known[rule], rulebook_of(library, name), lang.lang))


@app.command()
def coverage(
    folder: Annotated[Path, typer.Argument(help="Where to write a Markdown page for each pack.")],
    packs: Packs = None,
    rules: RulesOption = None,
) -> None:
    """Write what each pack checks, clause by clause, and what it does not."""
    from etrier.reports.coverage import pages

    with reporting():
        for name, page in pages(*_chosen(packs, rules)).items():
            emit(page.encode(), folder / name)


@app.command()
def lint(packs: Packs = None, rules: RulesOption = None) -> None:
    """Check syntax, names and dimensions, and that each rule has its examples."""
    from etrier.aggregator.findings.format import read_rules
    from etrier.engine.lint import lint as problems_of

    with reporting():
        library, names = _chosen(packs, rules)
        read_rules(library.files)
        if problems := [problem for name in names for problem in problems_of(library, name)]:
            raise InputError(problems)
    typer.echo(f"No fault in {', '.join(names)}.")


@app.command()
def test(packs: Packs = None, rules: RulesOption = None) -> None:
    """Run each rule's examples. Exits with 1 if one does not hold."""
    from etrier.engine.lint import failed_examples, rules_of

    with reporting():
        library, names = _chosen(packs, rules)
        found = [rule for name in names for rule in rules_of(library, name)]
    failures = [problem for rule in found for problem in failed_examples(library, rule)]
    for problem in failures:
        typer.echo(problem.describe())
    total = sum(len(rule.entry.examples) for rule in found)
    typer.echo(f"examples: {total - len(failures)} passed, {len(failures)} failed")
    raise typer.Exit(1 if failures else 0)


app.command()(impact)
