package org.anymach.cli.internal;

import picocli.CommandLine.Command;

/** {@code anymach mesh}, which only lists its own commands. */
@Command(
    name = "mesh",
    description = "Describe or convert a mesh file.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {MeshInfoCommand.class, MeshConvertCommand.class})
final class MeshCommand {}
