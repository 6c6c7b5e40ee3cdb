#include "ui/shared/line_fields.h"

#include <QSpinBox>

namespace dam::ui {

namespace {

QSpinBox *makeDelayBox(Duration delay)
{
    QSpinBox *box =
        makeSpinBox(0, int(toMilliseconds(LineOptions::longestDelay)), int(toMilliseconds(delay)));
    box->setSuffix(u" ms"_s);
    box->setSingleStep(10);
    return box;
}

} // namespace

LineFields::LineFields(const LineOptions &options, Kind kind)
    : m_delay(makeDelayBox(options.delay))
    , m_connectDelay(makeDelayBox(options.connectDelay))
    , m_shared(makeCheckBox(Text::tr("Keep polling if another master is heard"), options.isShared))
{
    if (kind == Network)
        return;
    m_rts = makeComboBox({Text::tr("Low only while listening"), Text::tr("Always high"),
                          Text::tr("Always low"), Text::tr("High while sending")});
    if (options.rts)
        m_rts->setCurrentIndex(1 + int(*options.rts));
}

QList<std::pair<Text, QWidget *>> LineFields::labelled() const
{
    QList<std::pair<Text, QWidget *>> fields{{Text::tr("Delay after a reply"), m_delay},
                                             {Text::tr("Delay after connecting"), m_connectDelay}};
    if (m_rts)
        fields.append({Text::plain(u"RTS"_s), m_rts});
    return fields;
}

void LineFields::addRowsTo(QFormLayout *form) const
{
    for (const auto &[label, field] : labelled())
        addField(form, label, field);
    form->addRow(makeLabel(), m_shared);
}

QLayout *LineFields::makeRow() const
{
    QHBoxLayout *fields = row({});
    for (const auto &[label, field] : labelled()) {
        nameForReaders(field, label);
        fields->addWidget(makeLabel(label));
        fields->addWidget(field);
        fields->addSpacing(12);
    }
    fields->addStretch();
    return column({fields, m_shared});
}

LineOptions LineFields::options() const
{
    LineOptions options{.delay = 1ms * m_delay->value(),
                        .connectDelay = 1ms * m_connectDelay->value(),
                        .isShared = m_shared->isChecked()};
    if (m_rts && m_rts->currentIndex() > 0)
        options.rts = Rts(m_rts->currentIndex() - 1);
    return options;
}

} // namespace dam::ui
