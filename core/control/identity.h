#pragma once

#include "catalogue/catalogue.h"
#include "link/exchange.h"

namespace dam {

/// What a device says of itself.
struct Identity
{
    const Model *model = nullptr; ///< null for a device that is not in the catalogue
    QString firmware;
    QString serialNumber;
    QString versionText;
    /// The device has no identity to read; its protocol alone suggests the model.
    bool isGuess = false;

    Text title() const;
    bool operator==(const Identity &) const = default;
};

/// A read that any device on `protocol` answers, if only with a refusal. A DAM module's reply is
/// longer than the request, so a later probe cannot drown it completely.
Request identityRequest(Protocol protocol);

/// An Ethernet module's unit id is not documented. These are tried in turn.
inline constexpr std::array usualUnitIds{1, 0, 255};

/// Any sound reply, a refusal too, counts as a device. With `expected`, a module of that model is
/// confirmed in a single transaction.
Result<Identity> identify(Exchange &exchange, const Station &station, const Catalogue &catalogue,
                          const Model *expected, const std::stop_token &stop);

/// From text such as "DAM-E3062 V6.20 2006.09.01 ID:DAME123456", however it is spaced and padded.
Identity parseVersionText(const QByteArray &bytes, const Block &block, const Catalogue &catalogue);

/// Type, suffix, protocol mark, version, address and baud code: all that old firmware has.
constexpr Block typeRegisters{Table::Holding, 128, 6};
/// From as many of them as are known.
Identity parseTypeRegisters(const Words &words, const Catalogue &catalogue);

} // namespace dam
