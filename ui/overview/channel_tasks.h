#pragma once

#include "io_list/pasted_labels.h"
#include "plant/plant.h"
#include "ui/shared/session.h"

class QWidget;

namespace dam::ui {

/// Asks for a setting and a value, shows once what that would do to the channels, and writes it.
void setOnChannels(QWidget *parent, const QList<PlantChannel> &channels);

/// An I/O list with its headings, or else cells for `channels` in turn.
void pasteLabels(QWidget *parent, Session &session, const QList<PlantChannel> &channels,
                 PasteFrom first);

} // namespace dam::ui
