#pragma once

#include "base/error.h"
#include "ui/widgets/theme.h"

#include <QWidget>

class QHBoxLayout;
class QLabel;

namespace dam::ui {

/// A message across a page, in place of a dialog. It is hidden while it has none, and needs a
/// parent before it is given one.
class Banner final : public QWidget
{
    Q_OBJECT

public:
    Banner();

    void showMessage(Tone tone, const Text &message);
    void showError(const Error &error) { showMessage(Tone::Bad, error.text()); }
    void clear() { showMessage(m_tone, {}); }
    QString text() const { return m_message.toString(); }
    Tone tone() const { return m_tone; }

    void addWidget(QWidget *widget);
    void makeDismissible();

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    Tone m_tone = Tone::Notice;
    Text m_message;
    QLabel *m_label;
    QHBoxLayout *m_layout;
};

} // namespace dam::ui
