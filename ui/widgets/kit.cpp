#include "ui/widgets/kit.h"

#include "ui/widgets/shapes.h"
#include <QCompleter>
#include <QEvent>
#include <QHelpEvent>
#include <QMenu>
#include <QPainter>
#include <QScreen>
#include <QScrollArea>
#include <QSpinBox>
#include <QStyle>
#include <QStyleOptionButton>
#include <QTabBar>
#include <QTabWidget>
#include <QTextDocument>
#include <QToolTip>

namespace dam::ui {

namespace {

class WheelGuard final : public QObject
{
public:
    using QObject::QObject;

protected:
    bool eventFilter(QObject *watched, QEvent *event) override
    {
        if (event->type() != QEvent::Wheel || qobject_cast<QWidget *>(watched)->hasFocus())
            return false;
        event->ignore(); // so that the page scrolls instead
        return true;
    }
};

/// Ends in an ellipsis where a plain label would be cut off, and then has its text as a tooltip.
class ElidingLabel final : public QLabel
{
protected:
    void paintEvent(QPaintEvent *event) override
    {
        if (!isCut()) {
            QLabel::paintEvent(event);
            return;
        }
        QPainter painter(this);
        const QString shown =
            fontMetrics().elidedText(text(), Qt::ElideRight, contentsRect().width());
        style()->drawItemText(&painter, contentsRect(), int(alignment()), palette(), isEnabled(),
                              shown, foregroundRole());
    }

    bool event(QEvent *event) override
    {
        if (event->type() != QEvent::ToolTip || !toolTip().isEmpty() || !isCut())
            return QLabel::event(event);
        QToolTip::showText(static_cast<QHelpEvent *>(event)->globalPos(),
                           plainTip(Text::plain(text())), this);
        return true;
    }

private:
    bool isCut() const
    {
        return !wordWrap() && !text().contains(u'\n')
               && fontMetrics().horizontalAdvance(text()) > contentsRect().width() + 1;
    }
};

/// Looks as if it had been given a menu.
class MenuButton final : public QPushButton
{
public:
    QSize sizeHint() const override
    {
        const int arrow = style()->pixelMetric(QStyle::PM_MenuButtonIndicator, nullptr, this);
        return QPushButton::sizeHint() + QSize(arrow, 0);
    }

protected:
    void initStyleOption(QStyleOptionButton *option) const override
    {
        QPushButton::initStyleOption(option);
        option->features |= QStyleOptionButton::HasMenu;
    }
};

class Card final : public QFrame
{
protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        QPainter painter(this);
        paintBox(painter, rect(), colourOf(Surface::Card), colourOf(Surface::Line));
    }
};

template <typename Box>
Box *boxOf(const QList<Part> &parts)
{
    auto *box = new Box;
    for (const Part &part : parts) {
        if (auto *const *widget = std::get_if<QWidget *>(&part))
            box->addWidget(*widget);
        else if (auto *const *layout = std::get_if<QLayout *>(&part))
            box->addLayout(*layout);
        else
            box->addStretch(1);
    }
    return box;
}

/// With no words, whoever made it sets its text.
template <typename Widget>
Widget *worded(Widget *widget, const Text &text)
{
    if (!text.isEmpty())
        onLanguage(widget, [widget, text] { widget->setText(text.toString()); });
    return widget;
}

} // namespace

QLabel *makeLabel(const Text &text)
{
    QLabel *label = new ElidingLabel;
    label->setTextFormat(Qt::PlainText);
    return worded(label, text);
}

QLabel *makeParagraph(const Text &text)
{
    QLabel *label = makeLabel(text);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setFocusPolicy(Qt::NoFocus);
    return label;
}

QLabel *makeHeading(const Text &text, TypeScale scale)
{
    QLabel *label = makeLabel(text);
    label->setFont(fontOf(scale));
    return label;
}

QLabel *makeAside(const Text &text)
{
    QLabel *label = makeLabel(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    letShrink(label);
    return label;
}

void letShrink(QLabel *label)
{
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
}

QLabel *makeHint(const Text &text)
{
    QLabel *label = makeParagraph(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QPushButton *makeButton(const Text &text, const std::function<void()> &onClick)
{
    QPushButton *button = worded(new QPushButton, text);
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, button, onClick);
    return button;
}

QPushButton *makeMenuButton(const Text &text, QMenu *menu)
{
    QPushButton *button = worded(new MenuButton, text);
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, menu, [button, menu] {
        menu->popup(button->mapToGlobal(button->rect().bottomLeft()));
    });
    return button;
}

QToolButton *makeIconButton(const QString &icon, const Text &name,
                            const std::function<void()> &onClick)
{
    auto *button = new QToolButton;
    button->setAutoRaise(true);
    button->setIcon(iconNamed(icon));
    nameForReaders(button, name);
    onLanguage(button, [button, name] { button->setToolTip(plainTip(name)); });
    QObject::connect(button, &QToolButton::clicked, button, onClick);
    return button;
}

QCheckBox *makeCheckBox(const Text &text, bool isChecked)
{
    QCheckBox *box = worded(new QCheckBox, text);
    box->setChecked(isChecked);
    return box;
}

QLineEdit *makeLineEdit(const QString &content, const Text &placeholder)
{
    auto *edit = new QLineEdit(content);
    onLanguage(edit, [edit, placeholder] { edit->setPlaceholderText(placeholder.toString()); });
    return edit;
}

QComboBox *makeComboBox(const QList<Text> &items)
{
    auto *box = new QComboBox;
    guardFromWheel(box);
    box->addItems(QStringList(items.size()));
    box->setMaxVisibleItems(20);
    onLanguage(box, [box, items] {
        for (int i = 0; i < items.size(); ++i)
            box->setItemText(i, items[i].toString());
    });
    return box;
}

void makeSearchable(QComboBox *box)
{
    box->setEditable(true);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(24);
    box->completer()->setCompletionMode(QCompleter::PopupCompletion);
    box->completer()->setFilterMode(Qt::MatchContains);
    const auto showEntry = [box] {
        box->setEditText(box->itemText(box->currentIndex()));
        box->lineEdit()->setCursorPosition(0);
    };
    showEntry();
    QObject::connect(box, &QComboBox::currentIndexChanged, box, showEntry);
    QObject::connect(box->lineEdit(), &QLineEdit::editingFinished, box, [box, showEntry] {
        const int match = box->findText(box->currentText(), Qt::MatchContains);
        if (match >= 0 && match != box->currentIndex()) {
            box->setCurrentIndex(match);
            emit box->activated(match);
        }
        showEntry();
    });
}

QSpinBox *makeSpinBox(int lowest, int highest, int value)
{
    auto *box = new QSpinBox;
    guardFromWheel(box);
    box->setContextMenuPolicy(Qt::PreventContextMenu); // Qt's runs a nested event loop
    box->setRange(lowest, highest);
    box->setValue(value);
    return box;
}

QAction *makeAction(QObject *owner, const Text &text, const std::function<void()> &onTrigger)
{
    QAction *action = worded(new QAction(owner), text);
    QObject::connect(action, &QAction::triggered, action, onTrigger);
    return action;
}

QAction *addMenuAction(QMenu *menu, const Text &text, const std::function<void()> &onTrigger)
{
    QAction *action = makeAction(menu, text, onTrigger);
    menu->addAction(action);
    return action;
}

QString withAmpersands(QString text)
{
    return text.replace(u'&', u"&&"_s);
}

void nameForReaders(QWidget *widget, const Text &name)
{
    onLanguage(widget, [widget, name] { widget->setAccessibleName(name.toString()); });
}

void setTitle(QWidget *window, const Text &title)
{
    onLanguage(window, [window, title] { window->setWindowTitle(title.toString()); });
}

void resizeWithinScreen(QWidget *window, QSize wanted)
{
    constexpr QSize frameAndMargin(40, 60);
    window->resize(wanted.boundedTo(window->screen()->availableSize() - frameAndMargin));
}

QString plainTip(const Text &text)
{
    if (text.isEmpty())
        return {};
    return Qt::convertFromPlainText(text.toString(), Qt::WhiteSpaceNormal);
}

void guardFromWheel(QWidget *widget)
{
    widget->setFocusPolicy(Qt::StrongFocus);
    widget->installEventFilter(new WheelGuard(widget));
}

void offerActionsAsContextMenu(QWidget *widget)
{
    widget->setContextMenuPolicy(Qt::CustomContextMenu);
    QObject::connect(widget, &QWidget::customContextMenuRequested, widget, [widget](QPoint place) {
        auto *menu = new QMenu(widget);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        menu->addActions(widget->actions());
        // A scroll area gives the place within its viewport.
        const auto *area = qobject_cast<QAbstractScrollArea *>(widget);
        const QWidget *origin = area ? area->viewport() : widget;
        menu->popup(origin->mapToGlobal(place));
    });
}

QHBoxLayout *row(const QList<Part> &parts)
{
    return boxOf<QHBoxLayout>(parts);
}

QVBoxLayout *column(const QList<Part> &parts)
{
    return boxOf<QVBoxLayout>(parts);
}

QFormLayout *makeForm()
{
    auto *form = new QFormLayout;
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    form->setHorizontalSpacing(Spacing::wide);
    return form;
}

void addField(QFormLayout *form, const Text &label, QWidget *field)
{
    nameForReaders(field, label);
    form->addRow(makeLabel(label), field);
}

void addTab(QTabWidget *tabs, QWidget *page, const Text &title)
{
    tabs->addTab(page, {});
    onLanguage(page,
               [tabs, page, title] { tabs->setTabText(tabs->indexOf(page), title.toString()); });
}

QWidget *widgetOf(QLayout *layout)
{
    auto *widget = new QWidget;
    widget->setLayout(layout);
    return widget;
}

QWidget *widgetWithoutMargins(QLayout *layout)
{
    layout->setContentsMargins({});
    return widgetOf(layout);
}

QFrame *makeCard(const Text &heading, QLayout *content)
{
    auto *card = new Card;
    QVBoxLayout *layout = column({content, FreeSpace});
    if (!heading.isEmpty())
        layout->insertWidget(0, makeHeading(heading));
    layout->setContentsMargins(Spacing::wide, Spacing::usual, Spacing::wide, Spacing::usual);
    layout->setSpacing(Spacing::tight);
    card->setLayout(layout);
    return card;
}

QWidget *scrolling(QWidget *content)
{
    auto *area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidgetResizable(true);
    area->setWidget(content);
    return area;
}

QWidget *folded(const Text &title, QLayout *content, bool isOpen)
{
    QWidget *body = widgetWithoutMargins(content);
    QToolButton *handle = worded(new QToolButton, title);
    handle->setAutoRaise(true);
    handle->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    QWidget *fold = widgetWithoutMargins(column({row({handle, FreeSpace}), body}));
    const auto setOpen = [body, handle](bool isOn) {
        body->setVisible(isOn);
        handle->setIcon(iconNamed(isOn ? u"down"_s : u"right"_s));
    };
    setOpen(isOpen);
    QObject::connect(handle, &QToolButton::clicked, body, [=] { setOpen(body->isHidden()); });
    return fold;
}

QWidget *madeWhenShown(const std::function<QWidget *()> &make)
{
    QWidget *holder = widgetWithoutMargins(row({}));
    bindTo(holder, [holder, make] {
        if (holder->layout()->count() > 0)
            return;
        QWidget *content = make();
        holder->layout()->addWidget(content);
        content->show();
    });
    return holder;
}

} // namespace dam::ui
