#include "ui/shell/damstudio.h"

int main(int argc, char **argv)
{
    return dam::ui::runDamstudio(argc, argv);
}
