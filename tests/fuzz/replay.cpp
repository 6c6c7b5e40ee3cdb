#include "target.h"

#include <QFile>

int main(int argc, char **argv)
{
    require(argc > 1, "there are inputs");
    for (int i = 1; i < argc; ++i) {
        QFile file(QFile::decodeName(argv[i]));
        require(file.open(QIODevice::ReadOnly), argv[i]);
        const QByteArray bytes = file.readAll();
        LLVMFuzzerTestOneInput(reinterpret_cast<const uint8_t *>(bytes.constData()),
                               size_t(bytes.size()));
    }
    return 0;
}
