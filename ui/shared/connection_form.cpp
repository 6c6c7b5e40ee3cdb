#include "ui/shared/connection_form.h"

#include <QSpinBox>

#include "catalogue/value_parser.h"

namespace dam::ui {

ConnectionForm::ConnectionForm(const Workspace &workspace, const Target &target,
                               const Model *fixedModel)
    : m_workspace(workspace)
    , m_kind(
          makeComboBox({Text::tr("Serial port"), Text::tr("Ethernet, gateway or device server")}))
    , m_port(makePortBox(workspace.lines))
    , m_host(makeLineEdit({}, Text::plain(u"192.168.2.80:502"_s)))
    , m_protocol(makeComboBox(protocolTitles()))
    , m_address(makeSpinBox(-1, Station::highestAddress, 1))
    , m_sum(makeCheckBox(Text::tr("Sum check")))
    , m_timeout(makeSpinBox(1, int(toMilliseconds(Station::longestTimeout)),
                            int(toMilliseconds(target.station.timeout))))
    , m_line(target.station.line)
    , m_original(target)
{
    m_model = makeModelBox(workspace.catalogue, Text::tr("Identify it"), target.model);
    m_model->setEnabled(!fixedModel);
    for (const int baud : SerialSettings::standardBauds)
        m_baud->addItem(QString::number(baud));
    m_baud->setEditable(true);
    m_characters->addItems(u"8N1 8E1 8O1 8N2 7E1 7O1 7N2"_s.split(u' '));
    m_timeout->setSuffix(u" ms"_s);
    onLanguage(m_address,
               [this] { m_address->setSpecialValueText(Text::tr("Try 1, 0 and 255").toString()); });

    m_kind->setCurrentIndex(target.endpoint.isSerial() ? 0 : 1);
    if (!target.endpoint.isSerial())
        m_host->setText(target.endpoint.toString());
    else if (!target.endpoint.name().isEmpty())
        m_port->setCurrentText(target.endpoint.name());

    addField(m_form, Text::tr("Connection"), m_kind);
    addField(m_form, Text::tr("Port"), m_port);
    addField(m_form, Text::tr("Host"), m_host);
    addField(m_form, Text::tr("Model"), m_model);
    addField(m_form, Text::tr("Protocol"), m_protocol);
    addField(m_form, Text::tr("Address"), m_address);
    addField(m_form, Text::tr("Baud rate"), m_baud);
    addField(m_form, Text::tr("Data, parity, stop"), m_characters);
    m_form->addRow(makeLabel(), m_sum);
    addField(m_rareForm, Text::tr("Timeout"), m_timeout);
    m_line.addRowsTo(m_rareForm);
    const bool hasRareOptions =
        target.station.timeout != Station().timeout || target.station.line != LineOptions();
    m_form->addRow(folded(Text::tr("Timeout and line options"), m_rareForm, hasRareOptions));
    m_form->setContentsMargins({});
    setLayout(m_form);
    showStation(target);

    connect(m_kind, &QComboBox::activated, this, [this] { showUsual({}); });
    connect(m_model, &QComboBox::activated, this, [this] { showUsual({}); });
    connect(m_protocol, &QComboBox::activated, this,
            [this](int index) { showUsual(protocolNames.at(size_t(index)).first); });
}

const Model *ConnectionForm::model() const
{
    return modelIn(m_model, m_workspace.catalogue);
}

void ConnectionForm::showUsual(std::optional<Protocol> protocol)
{
    showStation(Target::usual(isSerial() ? Endpoint() : Endpoint::network({}), model(), protocol));
}

void ConnectionForm::showStation(const Target &target)
{
    const Station &station = target.station;
    m_protocol->setCurrentIndex(int(station.protocol));
    m_address->setValue(target.findsUnitId ? -1 : station.address);
    m_baud->setCurrentText(QString::number(station.serial.baud));
    if (m_characters->findText(station.serial.format()) < 0)
        m_characters->addItem(station.serial.format());
    m_characters->setCurrentText(station.serial.format());
    m_sum->setChecked(station.sumCheck);
    refreshRows();
}

void ConnectionForm::refreshRows()
{
    const auto protocol = Protocol(m_protocol->currentIndex());
    m_form->setRowVisible(m_port, isSerial());
    m_form->setRowVisible(m_host, !isSerial());
    m_form->setRowVisible(m_baud, protocol != Protocol::Tcp);
    m_form->setRowVisible(m_characters, isSerial());
    m_rareForm->setRowVisible(m_line.rts(), isSerial());
    m_form->setRowVisible(m_sum, isComputerLink(protocol));
}

Result<Target> ConnectionForm::target() const
{
    const auto endpoint =
        isSerial() ? Endpoint::serial(m_port->currentText()) : Endpoint::parseHost(m_host->text());
    if (!endpoint)
        return endpoint.error();
    const auto baud = parseBaudRate(m_baud->currentText());
    if (!baud)
        return baud.error();

    const auto protocol = Protocol(m_protocol->currentIndex());
    const bool findsUnitId = m_address->value() < 0 && protocol == Protocol::Tcp;
    const Station station{
        .protocol = protocol,
        .address = findsUnitId ? usualUnitIds.front() : m_address->value(),
        .serial =
            SerialSettings::from(*baud, m_characters->currentText()).value_or(SerialSettings()),
        .sumCheck = m_sum->isChecked() || !isComputerLink(protocol),
        .timeout = 1ms * m_timeout->value(),
        .retries = m_original.station.retries,
        .line = m_line.options()};
    if (const auto checked = station.check(*endpoint); !checked)
        return checked.error();
    return Target{*endpoint,
                  station,
                  model(),
                  m_original.skipsIdentification && model() == m_original.model,
                  findsUnitId,
                  model() == m_original.model ? m_original.statedRanges : QMap<QString, QString>()};
}

QComboBox *makePortBox(const LinePool &lines)
{
    QComboBox *box = makeComboBox();
    box->setEditable(true);
    for (const PortInfo &port : lines.ports()) {
        box->addItem(port.device);
        box->setItemData(box->count() - 1, plainTip(Text::plain(port.description)),
                         Qt::ToolTipRole);
    }
    return box;
}

QComboBox *makeModelBox(const Catalogue &catalogue, const Text &none, const Model *chosen)
{
    QList<const Model *> models = catalogue.models();
    if (chosen && !catalogue.named(chosen->name))
        models.append(chosen);
    QList<Text> titles{none};
    for (const Model *model : std::as_const(models))
        titles.append(Text::plain(u"%1  ·  %2"_s).arg(model->name, model->description));
    QComboBox *box = makeComboBox(titles);
    for (int i = 0; i < models.size(); ++i)
        box->setItemData(i + 1, models[i]->name);
    box->setCurrentIndex(chosen ? box->findData(chosen->name) : 0);
    makeSearchable(box);
    return box;
}

const Model *modelIn(const QComboBox *box, const Catalogue &catalogue)
{
    const QString name = box->currentData().toString();
    if (name.isEmpty())
        return nullptr;
    const auto named = catalogue.named(name);
    return named ? *named : catalogue.unlisted(name);
}

Result<int> parseBaudRate(const QString &text)
{
    const int baud = plainInput(text).toInt();
    if (baud >= SerialSettings::slowestBaud && baud <= SerialSettings::fastestBaud)
        return baud;
    return Error{Error::BadInput,
                 Text::tr("“%1” is not a value for %2.").arg(text, Text::tr("Baud rate")),
                 Text::tr("Give a whole number from %1 to %2.")
                     .arg(SerialSettings::slowestBaud, SerialSettings::fastestBaud)};
}

QList<Text> protocolTitles()
{
    QList<Text> titles;
    for (const auto &entry : protocolNames)
        titles.append(titleOf(entry.first));
    return titles;
}

} // namespace dam::ui
