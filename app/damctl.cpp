#include "cli/damctl.h"

int main(int argc, char **argv)
{
    return dam::cli::runDamctl(argc, argv);
}
