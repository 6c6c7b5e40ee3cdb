#include "ui/search/search_form.h"

#include "search/host_range.h"
#include "search/local_subnets.h"
#include "ui/shared/connection_form.h"
#include "ui/widgets/card_grid.h"

#include <QListWidget>
#include <QTabBar>

namespace dam::ui {

namespace {

constexpr std::array serialProtocols{Protocol::Rtu, Protocol::Ascii, Protocol::Link1,
                                     Protocol::Link4};

/// All of them ticked narrows nothing.
template <typename Item, typename ItemOf>
QList<Item> ticked(const QList<QCheckBox *> &boxes, ItemOf itemOf)
{
    QList<Item> items;
    for (qsizetype i = 0; i < boxes.size(); ++i) {
        if (boxes[i]->isChecked())
            items.append(itemOf(size_t(i)));
    }
    return items.size() == boxes.size() ? QList<Item>() : items;
}

Result<SearchOptions> withAddresses(SearchOptions options, const QString &text)
{
    const auto addresses = text.trimmed().isEmpty() ? QList<int>() : parseAddressList(text);
    if (!addresses)
        return addresses.error();
    options.addresses = *addresses;
    return options;
}

Text patientLabel()
{
    return Text::tr("Patient: wait at each address, for radio links and gateways");
}

} // namespace

SearchForm::SearchForm(Session &session)
    : m_session(session)
    , m_ports(new QListWidget)
    , m_networkLine({}, LineFields::Network)
{
    nameForReaders(tabBar(), Text::tr("Connection"));
    ui::addTab(this, makeSerialPage(), Text::tr("Serial ports"));
    ui::addTab(this, makeNetworkPage(), Text::tr("Ethernet"));
    bindTo(this, [this] { listPorts(); });
}

QWidget *SearchForm::makeSerialPage()
{
    nameForReaders(m_ports, Text::tr("Serial ports"));
    m_ports->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    m_otherPort = makeLineEdit({}, Text::tr("A port that is not listed"));
    nameForReaders(m_otherPort, Text::tr("A port that is not listed"));
    QVBoxLayout *ports = column(
        {m_ports, row({m_otherPort, makeButton(Text::tr("Refresh"), [this] { listPorts(); })})});

    auto *bauds = new CardGrid(72);
    for (const int baud : SerialSettings::standardBauds)
        bauds->addWidget(
            m_bauds.emplace_back(makeCheckBox(Text::plain(QString::number(baud)), true)));
    QHBoxLayout *parities = row({});
    for (const auto &entry : parityNames)
        parities->addWidget(m_parities.emplace_back(makeCheckBox(titleOf(entry.first), true)));
    parities->addStretch();
    QList<Text> protocols{Text::tr("Modbus RTU and computer link")};
    for (const Protocol protocol : serialProtocols)
        protocols.append(titleOf(protocol));

    QFormLayout *form = makeForm();
    addField(form, Text::tr("Baud rate"), widgetWithoutMargins(bauds));
    addField(form, Text::tr("Parity"), widgetWithoutMargins(parities));
    addField(form, Text::tr("Protocol"), m_serialProtocol = makeComboBox(protocols));
    addField(form, Text::tr("Addresses"),
             m_addresses = makeLineEdit({}, Text::tr("All, or a list such as 1-32")));
    form->addRow(m_patient = makeCheckBox(patientLabel()));
    form->addRow(m_thorough = makeCheckBox(
                     Text::tr("Thorough: also Modbus ASCII and every computer-link format")));
    QHBoxLayout *page = row({ports, form});
    page->setStretch(0, 2);
    page->setStretch(1, 3);
    page->setSpacing(12);
    return widgetOf(column({page, folded(Text::tr("Line options"), m_serialLine.makeRow())}));
}

QWidget *SearchForm::makeNetworkPage()
{
    const QList<Subnet> subnets = localSubnets();
    m_range = makeComboBox();
    m_range->setEditable(true);
    if (m_session.demo)
        m_range->addItem(sim::VirtualNetwork::hostPrefix.toString() + u"0/24"_s);
    for (const Subnet &subnet : subnets)
        m_range->addItem(subnet.searchRange());
    m_networkProtocol = makeComboBox(protocolTitles());
    m_networkProtocol->setCurrentIndex(int(Protocol::Tcp));

    QFormLayout *form = makeForm();
    addField(form, Text::tr("IP range"), m_range);
    form->addRow(
        makeLabel(),
        makeHint(Text::tr("One address, a.b.c.d-e or a.b.c.d/n. Add :PORT if it is not 502.")));
    addField(form, Text::tr("Protocol"), m_networkProtocol);
    addField(form, Text::tr("Addresses"),
             m_units =
                 makeLineEdit({}, Text::tr("Only behind a gateway or device server, as in 1-32")));
    form->addRow(m_networkPatient = makeCheckBox(patientLabel()));
    form->addRow(folded(Text::tr("Line options"), m_networkLine.makeRow()));
    if (const Text advice = factoryAddressAdvice(m_session.workspace.catalogue, subnets);
        !advice.isEmpty())
        form->addRow(makeHint(advice));
    return widgetOf(form);
}

void SearchForm::listPorts()
{
    QMap<QString, Qt::CheckState> before;
    for (int i = 0; i < m_ports->count(); ++i)
        before.insert(m_ports->item(i)->data(Qt::UserRole).toString(),
                      m_ports->item(i)->checkState());
    m_ports->clear();
    const LinePool &lines = m_session.workspace.lines;
    for (const PortInfo &port : lines.ports()) {
        auto *item = new QListWidgetItem(port.device + u"   "_s + port.description, m_ports);
        item->setData(Qt::UserRole, port.device);
        // A real port is searched only once the user has ticked it.
        const Endpoint endpoint = Endpoint::serial(port.device);
        const bool isOffered =
            lines.isVirtual(endpoint) && !isSameLine(endpoint, sim::DemoPlant::plcEndpoint());
        item->setCheckState(before.value(port.device, isOffered ? Qt::Checked : Qt::Unchecked));
    }
    if (m_ports->count() == 0)
        (new QListWidgetItem(Text::tr("Plug in an adapter, then press Refresh.").toString(),
                             m_ports))
            ->setFlags(Qt::NoItemFlags);
}

Result<SearchOptions> SearchForm::options() const
{
    const bool isSerial = currentIndex() == 0;
    auto options = isSerial ? serialOptions() : networkOptions();
    if (!options)
        return options;
    options->line = (isSerial ? m_serialLine : m_networkLine).options();
    if (options->line == LineOptions() && options->endpoints.size() == 1)
        options->line = m_session.plant.lineOptionsOf(options->endpoints.first());
    return options;
}

Result<SearchOptions> SearchForm::serialOptions() const
{
    SearchOptions options{
        .bauds = ticked<int>(m_bauds, [](size_t i) { return SerialSettings::standardBauds.at(i); }),
        .parities = ticked<Parity>(m_parities, [](size_t i) { return parityNames.at(i).first; }),
        .isPatient = m_patient->isChecked(),
        .isThorough = m_thorough->isChecked()};
    for (int i = 0; i < m_ports->count(); ++i) {
        if (m_ports->item(i)->checkState() == Qt::Checked)
            options.endpoints.append(
                Endpoint::serial(m_ports->item(i)->data(Qt::UserRole).toString()));
    }
    if (const Endpoint other = Endpoint::serial(m_otherPort->text()); !other.name().isEmpty())
        options.endpoints.append(other);
    if (options.endpoints.isEmpty() || std::ranges::none_of(m_bauds, &QCheckBox::isChecked)
        || std::ranges::none_of(m_parities, &QCheckBox::isChecked))
        return Error{Error::BadInput, Text::tr("No place to search is named."),
                     Text::tr("Tick at least one port, baud rate and parity.")};
    if (m_serialProtocol->currentIndex() > 0)
        options.protocols = {serialProtocols.at(size_t(m_serialProtocol->currentIndex() - 1))};
    for (const ModuleEntry &entry :
         m_session.preferences.recentConnections(m_session.workspace.catalogue))
        options.remembered.append(entry.target.station);
    return withAddresses(options, m_addresses->text());
}

Result<SearchOptions> SearchForm::networkOptions() const
{
    const auto hosts = parseHostRange(m_range->currentText());
    if (!hosts)
        return hosts.error();
    return withAddresses({.endpoints = *hosts,
                          .protocols = {Protocol(m_networkProtocol->currentIndex())},
                          .isPatient = m_networkPatient->isChecked()},
                         m_units->text());
}

} // namespace dam::ui
