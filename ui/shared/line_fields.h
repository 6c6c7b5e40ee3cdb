#pragma once

#include "link/line_options.h"
#include "ui/widgets/kit.h"

namespace dam::ui {

/// The fields for a line's options. The layout that they are put in owns them.
class LineFields
{
public:
    enum Kind { Port, Network };

    explicit LineFields(const LineOptions &options = {}, Kind kind = Port);

    void addRowsTo(QFormLayout *form) const;
    /// Side by side, for a form that has little height to spare.
    QLayout *makeRow() const;
    QComboBox *rts() const { return m_rts; }

    LineOptions options() const;

private:
    QList<std::pair<Text, QWidget *>> labelled() const;

    QSpinBox *m_delay;
    QSpinBox *m_connectDelay;
    QComboBox *m_rts = nullptr; // only a port has it
    QCheckBox *m_shared;
};

} // namespace dam::ui
