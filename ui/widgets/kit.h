#pragma once

#include "base/text.h"
#include "ui/widgets/binding.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include "ui/widgets/icons.h"
#include <QToolButton>
#include <variant>

class QMenu;
class QSpinBox;
class QTabWidget;

namespace dam::ui {

// Standard widgets that follow the language, never take text for HTML, have an accessible name,
// and ignore the wheel unless they have focus.

QLabel *makeLabel(const Text &text = {});
/// Wraps, and can be selected.
QLabel *makeParagraph(const Text &text = {});
QLabel *makeHeading(const Text &text = {}, TypeScale scale = TypeScale::Strong);
/// One line in a quieter colour, which gives way where room is short.
QLabel *makeAside(const Text &text = {});
/// In a quieter colour.
QLabel *makeHint(const Text &text = {});
QPushButton *makeButton(const Text &text, const std::function<void()> &onClick);
/// As with QPushButton::setMenu(), which runs a nested event loop in Qt 6.4.
QPushButton *makeMenuButton(const Text &text, QMenu *menu);
/// Only an icon; its name is its tooltip.
QToolButton *makeIconButton(const QString &icon, const Text &name,
                            const std::function<void()> &onClick);
QCheckBox *makeCheckBox(const Text &text, bool isChecked = false);
QLineEdit *makeLineEdit(const QString &content = {}, const Text &placeholder = {});
QComboBox *makeComboBox(const QList<Text> &items = {});
/// Typing narrows its list. It only ever holds one of its entries.
void makeSearchable(QComboBox *box);
QSpinBox *makeSpinBox(int lowest, int highest, int value);
QAction *addMenuAction(QMenu *menu, const Text &text, const std::function<void()> &onTrigger);

QAction *makeAction(QObject *owner, const Text &text, const std::function<void()> &onTrigger);
/// Keeps an ampersand in a user's text from being taken for a shortcut.
QString withAmpersands(QString text);

/// Lets a label be narrower than its text, which then ends in an ellipsis.
void letShrink(QLabel *label);
void nameForReaders(QWidget *widget, const Text &name);
void setTitle(QWidget *window, const Text &title);
/// A window gets less than it wants where the screen is small, or scaled up.
void resizeWithinScreen(QWidget *window, QSize wanted);
/// As a tooltip that shows `text` as it is.
QString plainTip(const Text &text);
void guardFromWheel(QWidget *widget);
/// As Qt::ActionsContextMenu, which runs a nested event loop.
void offerActionsAsContextMenu(QWidget *widget);

enum Spacer { FreeSpace };
using Part = std::variant<Spacer, QWidget *, QLayout *>;

QHBoxLayout *row(const QList<Part> &parts);
QVBoxLayout *column(const QList<Part> &parts);
QFormLayout *makeForm();
/// Also names the field for screen readers.
void addField(QFormLayout *form, const Text &label, QWidget *field);
void addTab(QTabWidget *tabs, QWidget *page, const Text &title);
QWidget *widgetOf(QLayout *layout);
QWidget *widgetWithoutMargins(QLayout *layout);
/// A framed box, with a heading if one is given.
QFrame *makeCard(const Text &heading, QLayout *content);
QWidget *scrolling(QWidget *content);
/// Rare options, behind a line that opens them.
QWidget *folded(const Text &title, QLayout *content, bool isOpen = false);
/// Stands in for what `make` gives, until it is first shown.
QWidget *madeWhenShown(const std::function<QWidget *()> &make);

} // namespace dam::ui
