#pragma once

#include <QByteArray>
#include <QString>

#include <optional>

namespace dam::terminal {

enum class Stream { Output, Errors };

struct StreamFailure
{
    /// As when `head` has seen enough, which is no fault.
    bool hasReaderLeft = false;
    QString reason;
};

/// Writes UTF-8, and blocks for as long as the reader pleases. Empty if all was written.
std::optional<StreamFailure> writeToStream(Stream stream, const QByteArray &text);
/// Blocks until there are some bytes. Empty at the end of the input.
QByteArray readFromStandardInput(qsizetype most);
bool isTerminal(Stream stream);
/// Whether both streams go to one place, where their order shows.
bool areStreamsJoined();

} // namespace dam::terminal
