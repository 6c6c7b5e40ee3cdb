<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>dam::Text</name>
    <message>
        <source>Save it as CSV.</source>
        <translation>请另存为 CSV。</translation>
    </message>
    <message>
        <source>Use one decimal mark, and no thousands separator.</source>
        <translation>请统一小数分隔符，并且不要使用千位分隔符。</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>无法读取 %1：%2。</translation>
    </message>
    <message>
        <source>Check the path and its permissions.</source>
        <translation>请检查路径及其权限。</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 KiB.</source>
        <translation>%1 超过了 %2 KiB 的大小上限。</translation>
    </message>
    <message>
        <source>Check that it is the right file.</source>
        <translation>请确认文件是否选对。</translation>
    </message>
    <message>
        <source>The text is not UTF-8, UTF-16 or GBK.</source>
        <translation>文本编码不是 UTF-8、UTF-16 或 GBK。</translation>
    </message>
    <message>
        <source>Save the file as UTF-8.</source>
        <translation>请将文件另存为 UTF-8 编码。</translation>
    </message>
    <message>
        <source>Cannot save %1: %2.</source>
        <translation>无法保存 %1：%2。</translation>
    </message>
    <message>
        <source>Check that the folder exists, can be written to and has free space.</source>
        <translation>请确认文件夹存在、可写且有剩余空间。</translation>
    </message>
    <message>
        <source>%1 exists already.</source>
        <translation>%1 已存在。</translation>
    </message>
    <message>
        <source>Choose another name, or add --overwrite.</source>
        <translation>请换一个文件名，或加上 --overwrite。</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON: %2.</source>
        <translation>第 %1 行不是有效的 JSON：%2。</translation>
    </message>
    <message>
        <source>Look there for a missing or extra comma, quote or bracket. If the file is cut off, use an earlier copy.</source>
        <translation>请检查该处是否缺少或多出逗号、引号或括号；若文件不完整，请改用较早的副本。</translation>
    </message>
    <message>
        <source>It has no “format” number.</source>
        <translation>文件中没有“format”版本号。</translation>
    </message>
    <message>
        <source>It has format %1, and this release reads formats up to %2.</source>
        <translation>文件格式版本为 %1，而本程序最高只支持 %2。</translation>
    </message>
    <message>
        <source>Open it with a newer DAM Studio.</source>
        <translation>请用更新版本的 DAM Studio 打开。</translation>
    </message>
    <message>
        <source>Its “kind” is “%1”, not “%2”.</source>
        <translation>文件的“kind”是“%1”，而不是“%2”。</translation>
    </message>
    <message>
        <source>expected an object in braces</source>
        <translation>应为花括号括起的对象</translation>
    </message>
    <message>
        <source>expected a list in square brackets</source>
        <translation>应为方括号括起的列表</translation>
    </message>
    <message>
        <source>unknown key; the keys here are %1</source>
        <translation>未知的键；此处可用的键有 %1</translation>
    </message>
    <message>
        <source>expected text in quotes</source>
        <translation>应为引号括起的文本</translation>
    </message>
    <message>
        <source>expected true or false</source>
        <translation>应为 true 或 false</translation>
    </message>
    <message>
        <source>expected a number</source>
        <translation>应为数字</translation>
    </message>
    <message>
        <source>expected a whole number from %1 to %2</source>
        <translation>应为 %1～%2 的整数</translation>
    </message>
    <message>
        <source>At %1: %2.</source>
        <translation>%1 处：%2。</translation>
    </message>
    <message>
        <source>At %1: %2</source>
        <translation>%1 处：%2</translation>
    </message>
    <message>
        <source>the top level</source>
        <translation>最外层</translation>
    </message>
    <message>
        <source>expected one of %1</source>
        <translation>应为以下之一：%1</translation>
    </message>
    <message>
        <source>Correct it there, or use an earlier copy of the file.</source>
        <translation>请修正该处，或改用较早的副本。</translation>
    </message>
    <message>
        <source>Apply %1 Ω to %2, or put its sensor at %3.</source>
        <translation>请给 %2 接入 %1 Ω，或将其传感器置于 %3。</translation>
    </message>
    <message>
        <source>Apply %1 to %2.</source>
        <translation>请给 %2 施加 %1。</translation>
    </message>
    <message>
        <source>The range of %1 is not known.</source>
        <translation>%1 的量程未知。</translation>
    </message>
    <message>
        <source>Set the channel&apos;s range first.</source>
        <translation>请先设置该通道的量程。</translation>
    </message>
    <message>
        <source>%1 is settling at %2.</source>
        <translation>等待 %1 稳定在 %2。</translation>
    </message>
    <message>
        <source>Measuring %1 at %2.</source>
        <translation>正在测量 %1 的 %2 点。</translation>
    </message>
    <message>
        <source>%1 is at %2. Type the meter&apos;s reading %3 of %4, in %5.</source>
        <translation>%1 已输出 %2。请输入万用表的第 %3 个读数（共 %4 个），单位 %5。</translation>
    </message>
    <message>
        <source>“%1” is not a reading.</source>
        <translation>“%1”不是有效读数。</translation>
    </message>
    <message>
        <source>%1 did not stay where it was set.</source>
        <translation>%1 没有保持在设定值。</translation>
    </message>
    <message>
        <source>Check the watchdog, the emergency input and any other master.</source>
        <translation>请检查看门狗、紧急输入以及是否有其他主站。</translation>
    </message>
    <message>
        <source>%1 gives no valid reading.</source>
        <translation>%1 没有有效读数。</translation>
    </message>
    <message>
        <source>Look for a broken or loose wire.</source>
        <translation>请检查是否断线或接线松动。</translation>
    </message>
    <message>
        <source>Waiting for %1 to be stable.</source>
        <translation>等待 %1 读数稳定。</translation>
    </message>
    <message>
        <source>The reading of %1 does not become stable.</source>
        <translation>%1 的读数始终不稳定。</translation>
    </message>
    <message>
        <source>Check the connections, and give a bath more time.</source>
        <translation>请检查接线；使用恒温槽时请多等一会儿。</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>编号</translation>
    </message>
    <message>
        <source>Date of issue</source>
        <translation>签发日期</translation>
    </message>
    <message>
        <source>Date of calibration</source>
        <translation>校准日期</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>被校对象</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>固件版本</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>标准器</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>仪器</translation>
    </message>
    <message>
        <source>Stated accuracy</source>
        <translation>标称准确度</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>未提供</translation>
    </message>
    <message>
        <source>Reference due</source>
        <translation>标准器有效期至</translation>
    </message>
    <message>
        <source>%1 (OVERDUE)</source>
        <translation>%1（已过期）</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>校准方法</translation>
    </message>
    <message>
        <source>U combines the reference&apos;s stated accuracy, taken as rectangular, with the scatter of the readings, at k = 2.</source>
        <translation>U 由标准器的标称准确度（按均匀分布）与读数的分散性合成，k = 2。</translation>
    </message>
    <message>
        <source>No uncertainty was evaluated.</source>
        <translation>未评定测量不确定度。</translation>
    </message>
    <message>
        <source>The module was not adjusted, and the results relate only to this item.</source>
        <translation>未对模块作任何调整，结果仅对本被校对象有效。</translation>
    </message>
    <message>
        <source>Decision rule: %1.</source>
        <translation>判定规则：%1。</translation>
    </message>
    <message>
        <source>Results of %1, range %2</source>
        <translation>%1 的校准结果，量程 %2</translation>
    </message>
    <message>
        <source>The fitted line is: measured = gain × nominal + offset.</source>
        <translation>拟合直线：实测值 = 增益 × 标称值 + 偏移。</translation>
    </message>
    <message>
        <source>The module&apos;s read-back must be within ±%1 % of span of the measured value.</source>
        <translation>模块回读值与实测值之差不得超过量程的 ±%1 %。</translation>
    </message>
    <message>
        <source>As found, in record %1: %2</source>
        <translation>调整前（记录 %1）：%2</translation>
    </message>
    <message>
        <source>Calibration certificate</source>
        <translation>校准证书</translation>
    </message>
    <message>
        <source>Calibration record</source>
        <translation>校准记录</translation>
    </message>
    <message>
        <source>VOID: %1</source>
        <translation>已作废：%1</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>量程</translation>
    </message>
    <message>
        <source>Largest error (%)</source>
        <translation>最大误差（%）</translation>
    </message>
    <message>
        <source>Tolerance (%)</source>
        <translation>最大允许误差（%FS）</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>签名</translation>
    </message>
    <message>
        <source>End of the document</source>
        <translation>以下空白</translation>
    </message>
    <message>
        <source>“%1” is not an accuracy.</source>
        <translation>“%1”不是有效的准确度。</translation>
    </message>
    <message>
        <source>Simple acceptance</source>
        <translation>简单判定</translation>
    </message>
    <message>
        <source>Guard-banded acceptance</source>
        <translation>保护带判定</translation>
    </message>
    <message>
        <source>A point passes if its error is within the tolerance.</source>
        <translation>误差不超过最大允许误差即判该点合格。</translation>
    </message>
    <message>
        <source>A point passes if its error is within the tolerance less the expanded uncertainty.</source>
        <translation>误差不超过最大允许误差减去扩展不确定度即判该点合格。</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>未完成</translation>
    </message>
    <message>
        <source>Pass</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>Fail</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>%1 has no usable tolerance.</source>
        <translation>%1 没有可用的最大允许误差。</translation>
    </message>
    <message>
        <source>Give one above 0 and up to 100, in percent of span.</source>
        <translation>请给出大于 0 且不超过 100 的值（量程的百分数）。</translation>
    </message>
    <message>
        <source>Record %1 has none of these channels.</source>
        <translation>记录 %1 中没有这些通道。</translation>
    </message>
    <message>
        <source>Choose the as-found record of the same channel.</source>
        <translation>请选择同一通道的调整前记录。</translation>
    </message>
    <message>
        <source>A record is never overwritten: choose another name.</source>
        <translation>记录不允许覆盖，请换一个文件名。</translation>
    </message>
    <message>
        <source>“%1” is not a list of points.</source>
        <translation>“%1”不是有效的校准点列表。</translation>
    </message>
    <message>
        <source>Give rising percentages from 0 to 100, as in 0, 25, 50, 75, 100.</source>
        <translation>请按从小到大给出 0～100 的百分数，例如 0, 25, 50, 75, 100。</translation>
    </message>
    <message>
        <source>“%1” is not a date.</source>
        <translation>“%1”不是有效日期。</translation>
    </message>
    <message>
        <source>Write it as 2027-03-31.</source>
        <translation>请写成 2027-03-31。</translation>
    </message>
    <message>
        <source>%1 has no analog channel “%2”.</source>
        <translation>%1 没有模拟量通道“%2”。</translation>
    </message>
    <message>
        <source>Choose a module with analog channels.</source>
        <translation>请选择带模拟量通道的模块。</translation>
    </message>
    <message>
        <source>Choose from: %1.</source>
        <translation>可选：%1。</translation>
    </message>
    <message>
        <source>The watchdog is enabled. If it is not fed, it trips and spoils the run.</source>
        <translation>看门狗已启用。若不喂狗，它会超时并使本次校准无效。</translation>
    </message>
    <message>
        <source>The emergency input of %1 is enabled. If %2 goes high, it spoils the run.</source>
        <translation>%1 已启用紧急输出。%2 一旦变为高电平，本次校准即无效。</translation>
    </message>
    <message>
        <source>An alarm of %1 drives the digital output, which will switch during the run.</source>
        <translation>%1 的报警关联了数字量输出，校准过程中该输出会动作。</translation>
    </message>
    <message>
        <source>The communication timeout is on. If the traffic pauses for that long, the module resets.</source>
        <translation>安全通信时间已启用。通信中断达到该时间，模块就会复位。</translation>
    </message>
    <message>
        <source>The reference was due for calibration on %1. The record will say so.</source>
        <translation>标准器的有效期已于 %1 届满，记录中会注明。</translation>
    </message>
    <message>
        <source>Resistance box or bath</source>
        <translation>电阻箱或恒温槽</translation>
    </message>
    <message>
        <source>Calibrator</source>
        <translation>信号校准源</translation>
    </message>
    <message>
        <source>Meter, DC current, in place of the load</source>
        <translation>万用表直流电流挡（代替负载）</translation>
    </message>
    <message>
        <source>Meter, DC voltage</source>
        <translation>万用表直流电压挡</translation>
    </message>
    <message>
        <source>the two ends must differ</source>
        <translation>两端的值不能相同</translation>
    </message>
    <message>
        <source>more points than were planned</source>
        <translation>点数多于计划的点数</translation>
    </message>
    <message>
        <source>Laboratory</source>
        <translation>实验室</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>委托方</translation>
    </message>
    <message>
        <source>Calibrated by</source>
        <translation>校准员</translation>
    </message>
    <message>
        <source>Authorised by</source>
        <translation>批准人</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>环境条件</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>序列号</translation>
    </message>
    <message>
        <source>Traceability</source>
        <translation>溯源信息</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>模块</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>阶段</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>调整前</translation>
    </message>
    <message>
        <source>As left</source>
        <translation>调整后</translation>
    </message>
    <message>
        <source>Record %1 is void already.</source>
        <translation>记录 %1 已经作废。</translation>
    </message>
    <message>
        <source>Its reason cannot be changed.</source>
        <translation>作废原因不能更改。</translation>
    </message>
    <message>
        <source>No reason is given.</source>
        <translation>未填写原因。</translation>
    </message>
    <message>
        <source>Say why the record is void.</source>
        <translation>请说明作废该记录的原因。</translation>
    </message>
    <message>
        <source>Hysteresis</source>
        <translation>回差</translation>
    </message>
    <message>
        <source>Linearity</source>
        <translation>线性度</translation>
    </message>
    <message>
        <source>Repeatability</source>
        <translation>重复性</translation>
    </message>
    <message>
        <source>Uncertainty U (k = 2)</source>
        <translation>扩展不确定度 U（k = 2）</translation>
    </message>
    <message>
        <source>Fitted gain</source>
        <translation>拟合增益</translation>
    </message>
    <message>
        <source>Fitted offset</source>
        <translation>拟合偏移</translation>
    </message>
    <message>
        <source>TUR</source>
        <translation>测试不确定度比</translation>
    </message>
    <message>
        <source>Decision rule</source>
        <translation>判定规则</translation>
    </message>
    <message>
        <source>Nominal (%1)</source>
        <translation>标称值（%1）</translation>
    </message>
    <message>
        <source>Measured (%1)</source>
        <translation>实测值（%1）</translation>
    </message>
    <message>
        <source>As found (%)</source>
        <translation>调整前（%FS）</translation>
    </message>
    <message>
        <source>As left (%)</source>
        <translation>调整后（%FS）</translation>
    </message>
    <message>
        <source>Error (%)</source>
        <translation>引用误差（%FS）</translation>
    </message>
    <message>
        <source>Limit (%)</source>
        <translation>接受限（%）</translation>
    </message>
    <message>
        <source>Read-back error (%)</source>
        <translation>回读误差（%）</translation>
    </message>
    <message>
        <source>%1: %2. Largest error %3 %, tolerance ±%4 % of span.</source>
        <translation>%1：%2。最大误差 %3 %，最大允许误差为量程的 ±%4 %。</translation>
    </message>
    <message>
        <source>Another meter answers now: %1.</source>
        <translation>现在应答的是另一台万用表：%1。</translation>
    </message>
    <message>
        <source>Connect the first one again, or start a new run.</source>
        <translation>请接回原来的万用表，或重新开始校准。</translation>
    </message>
    <message>
        <source>No meter answers at %1.</source>
        <translation>%1 上没有万用表应答。</translation>
    </message>
    <message>
        <source>Check its cable and port, and that its remote interface is on and set to SCPI.</source>
        <translation>请检查线缆和端口，并确认其远程接口已开启且设为 SCPI。</translation>
    </message>
    <message>
        <source>The meter is set to “%1”.</source>
        <translation>万用表当前设为“%1”。</translation>
    </message>
    <message>
        <source>Set it to %1 on its front panel.</source>
        <translation>请在其前面板上改为 %1。</translation>
    </message>
    <message>
        <source>The meter at %1 answered “%2”, which is not a reading.</source>
        <translation>%1 上的万用表返回“%2”，这不是读数。</translation>
    </message>
    <message>
        <source>Check that it is in remote mode, and look at its error queue.</source>
        <translation>请确认它处于远程模式，并查看其错误队列。</translation>
    </message>
    <message>
        <source>Check the leads, the input jacks and the meter&apos;s range.</source>
        <translation>请检查表笔、插孔和万用表的量程。</translation>
    </message>
    <message>
        <source>The meter at %1 did not answer in time.</source>
        <translation>%1 上的万用表应答超时。</translation>
    </message>
    <message>
        <source>Check its cable, and that it is not waiting for a trigger.</source>
        <translation>请检查线缆，并确认它没有在等待触发。</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>第 %1 页，共 %2 页</translation>
    </message>
    <message>
        <source>SIMULATED EQUIPMENT: not a real measurement.</source>
        <translation>仿真设备：非真实测量结果。</translation>
    </message>
    <message>
        <source>Connect the modules one at a time and give each its own address.</source>
        <translation>请逐个接入模块，给每个模块设置不同的地址。</translation>
    </message>
    <message>
        <source>The connection is open but nothing answers. Check the address; if this is a transparent serial device server, choose Modbus RTU (--protocol rtu).</source>
        <translation>连接已建立，但没有应答。请检查地址；如果对方是透传串口服务器，请选择 Modbus RTU（--protocol rtu）。</translation>
    </message>
    <message>
        <source>The connection is open but nothing answers. Check the address and the server&apos;s serial settings; if it is a gateway or an Ethernet module, choose Modbus TCP (--protocol tcp).</source>
        <translation>连接已建立，但没有应答。请检查地址和串口服务器的串口参数；如果对方是网关或以太网模块，请选择 Modbus TCP（--protocol tcp）。</translation>
    </message>
    <message>
        <source>Its replies come too late: raise the timeout.</source>
        <translation>它的应答来得太晚，请加大超时时间。</translation>
    </message>
    <message>
        <source>It answered earlier: check its power and cable.</source>
        <translation>它此前有过应答，请检查其电源和线缆。</translation>
    </message>
    <message>
        <source>Others on this line answer: check its address, settings and power.</source>
        <translation>这条线路上的其他模块有应答，请检查它的地址、通信参数和电源。</translation>
    </message>
    <message>
        <source>Check its power, the DATA+ and DATA- wires, and the address, baud rate and parity, or search for it.</source>
        <translation>请检查电源、DATA+ 和 DATA- 接线，以及地址、波特率和校验方式，或者搜索该模块。</translation>
    </message>
    <message>
        <source>Replies are doubled or garbled: possible address clash.</source>
        <translation>应答重复或混乱：可能存在地址冲突。</translation>
    </message>
    <message>
        <source>Some replies arrive damaged. Check the shield, the ground wire and the 120 Ω terminators, or lower the baud rate.</source>
        <translation>部分应答已损坏。请检查屏蔽、地线和 120 Ω 终端电阻，或降低波特率。</translation>
    </message>
    <message>
        <source>Some replies come after the timeout. Raise the timeout.</source>
        <translation>部分应答在超时之后才到达，请加大超时时间。</translation>
    </message>
    <message>
        <source>Nothing has answered. Check power, wiring, address and line settings.</source>
        <translation>没有收到过任何应答。请检查电源、接线、地址和通信参数。</translation>
    </message>
    <message>
        <source>Some requests got no answer. If the count keeps rising, look for a loose wire or a weak power supply.</source>
        <translation>部分请求没有应答。若次数持续增加，请检查接线是否松动、电源是否不足。</translation>
    </message>
    <message>
        <source>Stray bytes appear when the line turns around. They are ignored; bias resistors on the line will remove them.</source>
        <translation>总线收发切换时出现杂散字节，已忽略；加装偏置电阻可以消除。</translation>
    </message>
    <message>
        <source>Some replies were not Modbus TCP, so the connection was opened again. If this is a transparent server, choose Modbus RTU.</source>
        <translation>部分应答不是 Modbus TCP，已重新连接。如果对方是透传串口服务器，请选择 Modbus RTU。</translation>
    </message>
    <message>
        <source>The adapter echoes what it sends. The echo is ignored; nothing needs doing.</source>
        <translation>转换器会回显所发送的数据。回显已被忽略，无需处理。</translation>
    </message>
    <message>
        <source>No answer from %1.</source>
        <translation>%1 没有应答。</translation>
    </message>
    <message>
        <source>The reply from %1 is garbled.</source>
        <translation>%1 的应答无法识别。</translation>
    </message>
    <message>
        <source>Check the protocol, the line settings and the wiring. If it persists, this is a possible address clash: connect the modules one at a time.</source>
        <translation>请检查协议、通信参数和接线。若持续出现，可能存在地址冲突，请逐个接入模块。</translation>
    </message>
    <message>
        <source>Two replies came from %1: possible address clash.</source>
        <translation>%1 返回了两个应答：可能存在地址冲突。</translation>
    </message>
    <message>
        <source>Another master, such as a PLC, seems to be talking on this line. Stop or disconnect it: two masters garble each other.</source>
        <translation>这条线路上似乎有其他主站（如 PLC）在通信。请将其停止或断开，两个主站会相互干扰。</translation>
    </message>
    <message>
        <source>“%1” is not a host and port.</source>
        <translation>“%1”不是有效的主机和端口。</translation>
    </message>
    <message>
        <source>Write it as 192.168.2.80 or 192.168.2.80:502.</source>
        <translation>请写成 192.168.2.80 或 192.168.2.80:502。</translation>
    </message>
    <message>
        <source>Monitor-only mode is on, so nothing was written.</source>
        <translation>当前为仅监视模式，未写入任何内容。</translation>
    </message>
    <message>
        <source>Switch it off to make changes.</source>
        <translation>如需修改，请先关闭该模式。</translation>
    </message>
    <message>
        <source>A late reply may still be on its way.</source>
        <translation>迟到的应答可能还在途中。</translation>
    </message>
    <message>
        <source>Try again in a moment.</source>
        <translation>请稍后再试。</translation>
    </message>
    <message>
        <source>The reply from %1 is not Modbus TCP.</source>
        <translation>%1 的应答不是 Modbus TCP。</translation>
    </message>
    <message>
        <source>Check the port number. If this is a transparent serial device server, choose Modbus RTU (--protocol rtu).</source>
        <translation>请检查端口号。如果对方是透传串口服务器，请选择 Modbus RTU（--protocol rtu）。</translation>
    </message>
    <message>
        <source>Plug the adapter in, and look for its name in Device Manager.</source>
        <translation>请插入转换器，并在设备管理器中查看其端口号。</translation>
    </message>
    <message>
        <source>Close the other program.</source>
        <translation>请关闭占用它的程序。</translation>
    </message>
    <message>
        <source>Plug the adapter in; “damctl ports” lists the ports. If it vanishes right after plugging in, remove the brltty package.</source>
        <translation>请插入转换器；“damctl ports”可列出串口。若插入后串口立即消失，请卸载 brltty 软件包。</translation>
    </message>
    <message>
        <source>Close the other program. ModemManager also holds a new port for half a minute.</source>
        <translation>请关闭占用它的程序。ModemManager 也会占用新插入的串口约半分钟。</translation>
    </message>
    <message>
        <source>There is no port %1.</source>
        <translation>串口 %1 不存在。</translation>
    </message>
    <message>
        <source>You have no permission to use %1.</source>
        <translation>没有使用 %1 的权限。</translation>
    </message>
    <message>
        <source>Run “sudo usermod -aG %1 $USER”, then log in again.</source>
        <translation>请运行“sudo usermod -aG %1 $USER”，然后重新登录。</translation>
    </message>
    <message>
        <source>Another program is using %1.</source>
        <translation>%1 正被其他程序占用。</translation>
    </message>
    <message>
        <source>None</source>
        <comment>parity</comment>
        <translation>无校验</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>偶校验</translation>
    </message>
    <message>
        <source>Odd</source>
        <translation>奇校验</translation>
    </message>
    <message>
        <source>expected a character format such as 8N1 or 7E1</source>
        <translation>应为 8N1、7E1 这样的数据格式</translation>
    </message>
    <message>
        <source>Cannot open %1: %2.</source>
        <translation>无法打开 %1：%2。</translation>
    </message>
    <message>
        <source>Check that it is a serial port, and plug the adapter in again.</source>
        <translation>请确认它是串口，并重新插拔转换器。</translation>
    </message>
    <message>
        <source>Port %1 cannot be set to %2.</source>
        <translation>串口 %1 无法设为 %2。</translation>
    </message>
    <message>
        <source>Choose other settings, or use another adapter.</source>
        <translation>请改用其他参数，或更换转换器。</translation>
    </message>
    <message>
        <source>No port is named.</source>
        <translation>未指定串口。</translation>
    </message>
    <message>
        <source>Choose a serial port, or type its name.</source>
        <translation>请选择串口，或输入其名称。</translation>
    </message>
    <message>
        <source>Modbus TCP does not run on a serial port.</source>
        <translation>Modbus TCP 不能用于串口。</translation>
    </message>
    <message>
        <source>Name a host, or choose another protocol.</source>
        <translation>请指定主机，或改用其他协议。</translation>
    </message>
    <message>
        <source>%1 has no address %2.</source>
        <translation>%1 没有地址 %2。</translation>
    </message>
    <message>
        <source>Use an address from %1 to %2.</source>
        <translation>请使用 %1～%2 的地址。</translation>
    </message>
    <message>
        <source>address %1 on %2</source>
        <translation>%2 地址 %1</translation>
    </message>
    <message>
        <source>address %1 on %2 (%3)</source>
        <translation>%2（%3）地址 %1</translation>
    </message>
    <message>
        <source>The name %1 is not known.</source>
        <translation>无法解析主机名 %1。</translation>
    </message>
    <message>
        <source>Check the spelling, or use the IP address.</source>
        <translation>请检查拼写，或改用 IP 地址。</translation>
    </message>
    <message>
        <source>%1 cannot be reached.</source>
        <translation>无法连接到 %1。</translation>
    </message>
    <message>
        <source>Check its power and cable, and that this computer has an address in its subnet.</source>
        <translation>请检查其电源和网线，并确认本机有同一网段的地址。</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>发送</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>接收</translation>
    </message>
    <message>
        <source>A late or unasked reply from address %1, ignored</source>
        <translation>来自地址 %1 的迟到或多余应答，已忽略</translation>
    </message>
    <message>
        <source>The adapter&apos;s echo, ignored</source>
        <translation>转换器回显，已忽略</translation>
    </message>
    <message>
        <source>Stray or damaged bytes, ignored</source>
        <translation>杂散或损坏的字节，已忽略</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>无应答</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>已接受</translation>
    </message>
    <message>
        <source>Values: %1</source>
        <translation>数值：%1</translation>
    </message>
    <message>
        <source>Port %1 has gone away.</source>
        <translation>串口 %1 已断开。</translation>
    </message>
    <message>
        <source>Plug the adapter in again.</source>
        <translation>请重新插入转换器。</translation>
    </message>
    <message>
        <source>The connection to %1 was closed.</source>
        <translation>与 %1 的连接已关闭。</translation>
    </message>
    <message>
        <source>Check its power and cable. Some devices allow only one connection: close other programs that use it.</source>
        <translation>请检查其电源和网线。有些设备只允许一个连接，请关闭使用它的其他程序。</translation>
    </message>
    <message>
        <source>%1 refuses the connection.</source>
        <translation>%1 拒绝连接。</translation>
    </message>
    <message>
        <source>Check the port number. Some devices allow only one connection: close other programs that use it.</source>
        <translation>请检查端口号。有些设备只允许一个连接，请关闭使用它的其他程序。</translation>
    </message>
    <message>
        <source>Hold the last value</source>
        <translation>保持最后的值</translation>
    </message>
    <message>
        <source>Return to where it was</source>
        <translation>恢复到原来的值</translation>
    </message>
    <message>
        <source>Go to rest (0 V, 0 mA or 4 mA)</source>
        <translation>回到零位（0 V、0 mA 或 4 mA）</translation>
    </message>
    <message>
        <source>Check whether another master sets it, then start again.</source>
        <translation>请检查是否有其他主站在设置它，然后重新开始。</translation>
    </message>
    <message>
        <source>%1 is not an analog output.</source>
        <translation>%1 不是模拟量输出。</translation>
    </message>
    <message>
        <source>Name one, such as ao0.value.</source>
        <translation>请指定一个模拟量输出，例如 ao0.value。</translation>
    </message>
    <message>
        <source>The model “%1” is not known.</source>
        <translation>未知型号“%1”。</translation>
    </message>
    <message>
        <source>The watchdog has tripped: the outputs have gone to their safe values.</source>
        <translation>看门狗已超时，输出已切换到安全值。</translation>
    </message>
    <message>
        <source>The module has restarted: the outputs have gone to their power-on values.</source>
        <translation>模块已重启，输出已回到上电值。</translation>
    </message>
    <message>
        <source>Changed, but not by this program: %1.</source>
        <translation>检测到外部修改：%1。</translation>
    </message>
    <message>
        <source>The outputs are back at their power-on values: the module has probably restarted.</source>
        <translation>输出回到了上电值，模块可能已重启。</translation>
    </message>
    <message>
        <source>firmware %1</source>
        <translation>固件 %1</translation>
    </message>
    <message>
        <source>A different module answers at %1. Expected: %2. Found: %3.</source>
        <translation>%1 上应答的是另一个模块。应为：%2；实为：%3。</translation>
    </message>
    <message>
        <source>Check the port, the address and the wiring.</source>
        <translation>请检查端口、地址和接线。</translation>
    </message>
    <message>
        <source>The device at %1 is not a known model.</source>
        <translation>%1 上的设备不是已知型号。</translation>
    </message>
    <message>
        <source>Name its model with --model, or add a model file for it.</source>
        <translation>请用 --model 指定型号，或为它添加型号文件。</translation>
    </message>
    <message>
        <source>The module did not keep %1 for %2; it holds %3.</source>
        <translation>模块没有保存 %2 的值 %1，当前为 %3。</translation>
    </message>
    <message>
        <source>The write was not confirmed, and may or may not have taken effect.</source>
        <translation>写入未得到确认，可能已生效，也可能没有。</translation>
    </message>
    <message>
        <source>The module did not keep what was written.</source>
        <translation>模块没有保存写入的值。</translation>
    </message>
    <message>
        <source>Check whether a tripped watchdog, an alarm or another master overrides it.</source>
        <translation>请检查是否被看门狗超时、报警或其他主站覆盖。</translation>
    </message>
    <message>
        <source>It did not acknowledge the write either: check the line, then try again.</source>
        <translation>模块也没有应答这次写入，请检查线路后重试。</translation>
    </message>
    <message>
        <source>The display cannot show “%1”.</source>
        <translation>数码管无法显示“%1”。</translation>
    </message>
    <message>
        <source>Use up to %1 of the characters 0-9 and A-F, each with or without a decimal point.</source>
        <translation>最多 %1 个字符，只能是 0-9 和 A-F，每位可带小数点。</translation>
    </message>
    <message>
        <source>The watchdog is not being fed.</source>
        <translation>当前没有在喂狗。</translation>
    </message>
    <message>
        <source>Unknown device</source>
        <translation>未知设备</translation>
    </message>
    <message>
        <source>Unknown device (%1)</source>
        <translation>未知设备（%1）</translation>
    </message>
    <message>
        <source>A computer-link device, taken as %1</source>
        <translation>计算机链接设备，按 %1 处理</translation>
    </message>
    <message>
        <source>%1 has no point “%2”.</source>
        <translation>%1 没有点位“%2”。</translation>
    </message>
    <message>
        <source>a channel&apos;s name is made of a-z, 0-9 and _, with %1 for its number</source>
        <translation>通道名只能由 a-z、0-9 和 _ 组成，并用 %1 表示通道号</translation>
    </message>
    <message>
        <source>“%1” is declared twice</source>
        <translation>“%1”重复定义</translation>
    </message>
    <message>
        <source>expected at least one entry</source>
        <translation>至少应有一项</translation>
    </message>
    <message>
        <source>a point named “%1” is needed</source>
        <translation>必须有名为“%1”的点位</translation>
    </message>
    <message>
        <source>a model has at most %1 points</source>
        <translation>一个型号最多 %1 个点位</translation>
    </message>
    <message>
        <source>all net points must name the same block</source>
        <translation>所有 net 点位必须指向同一数据块</translation>
    </message>
    <message>
        <source>a model has at most %1 assumptions</source>
        <translation>一个型号最多 %1 条假设</translation>
    </message>
    <message>
        <source>Correct the file; the page “Adding a model” describes it.</source>
        <translation>请修正该文件，格式见手册的“添加型号”一页。</translation>
    </message>
    <message>
        <source>The module is not online, so nothing was written.</source>
        <translation>模块不在线，未写入任何内容。</translation>
    </message>
    <message>
        <source>Try again when it is back.</source>
        <translation>请等它恢复后再试。</translation>
    </message>
    <message>
        <source>Feeding the watchdog.</source>
        <translation>开始喂狗。</translation>
    </message>
    <message>
        <source>No longer feeding the watchdog.</source>
        <translation>已停止喂狗。</translation>
    </message>
    <message>
        <source>The module is busy with another task, so nothing was written.</source>
        <translation>模块正在执行其他任务，未写入任何内容。</translation>
    </message>
    <message>
        <source>Wait for it to finish, or stop it.</source>
        <translation>请等待任务结束，或将其停止。</translation>
    </message>
    <message>
        <source>%1 is not a subnet mask.</source>
        <translation>%1 不是有效的子网掩码。</translation>
    </message>
    <message>
        <source>Use one such as 255.255.255.0.</source>
        <translation>请使用 255.255.255.0 这样的掩码。</translation>
    </message>
    <message>
        <source>A module cannot have the address %1 with the mask %2.</source>
        <translation>掩码为 %2 时，模块不能使用地址 %1。</translation>
    </message>
    <message>
        <source>Choose a free host address: not the first or last of the subnet, nor a loopback or multicast address.</source>
        <translation>请选择空闲的主机地址：不能是网段的首末地址，也不能是环回或组播地址。</translation>
    </message>
    <message>
        <source>The gateway %1 is not another host in the subnet of %2.</source>
        <translation>网关 %1 不是 %2 所在网段内的另一台主机。</translation>
    </message>
    <message>
        <source>Give a gateway in that subnet, or 0.0.0.0 for none.</source>
        <translation>请填写该网段内的网关；不用网关时填 0.0.0.0。</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Read-back</source>
        <translation>回读值</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>输出速率</translation>
    </message>
    <message>
        <source>Power-on value</source>
        <translation>上电值</translation>
    </message>
    <message>
        <source>Safe value</source>
        <translation>安全值</translation>
    </message>
    <message>
        <source>Emergency value</source>
        <translation>紧急输出值</translation>
    </message>
    <message>
        <source>Emergency output enabled</source>
        <translation>紧急输出使能</translation>
    </message>
    <message>
        <source>Low limit</source>
        <translation>报警下限</translation>
    </message>
    <message>
        <source>High limit</source>
        <translation>报警上限</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>报警</translation>
    </message>
    <message>
        <source>Output follows</source>
        <translation>输出关联</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>波特率</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>校验方式</translation>
    </message>
    <message>
        <source>Communication timeout</source>
        <translation>安全通信时间</translation>
    </message>
    <message>
        <source>Watchdog enabled</source>
        <translation>看门狗使能</translation>
    </message>
    <message>
        <source>Watchdog timeout</source>
        <translation>看门狗超时时间</translation>
    </message>
    <message>
        <source>Watchdog tripped</source>
        <translation>看门狗超时</translation>
    </message>
    <message>
        <source>Module restarted</source>
        <translation>模块已重启</translation>
    </message>
    <message>
        <source>IP address</source>
        <translation>IP 地址</translation>
    </message>
    <message>
        <source>Subnet mask</source>
        <translation>子网掩码</translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation>网关</translation>
    </message>
    <message>
        <source>MAC address</source>
        <translation>MAC 地址</translation>
    </message>
    <message>
        <source>only a switch fits in a table of bits</source>
        <translation>位表中只能放开关量</translation>
    </message>
    <message>
        <source>the last channel lies beyond address 65535</source>
        <translation>最后一个通道超出了地址 65535</translation>
    </message>
    <message>
        <source>expected adjacent bits</source>
        <translation>应为连续的位</translation>
    </message>
    <message>
        <source>expected a number above zero</source>
        <translation>应为大于零的数</translation>
    </message>
    <message>
        <source>expected a speed for V, mA or both</source>
        <translation>应给出 V、mA 或两者的速率</translation>
    </message>
    <message>
        <source>Immediate</source>
        <translation>立即</translation>
    </message>
    <message>
        <source>only a switch can be cleared</source>
        <translation>只有开关量才能清除</translation>
    </message>
    <message>
        <source>a name is made of a-z, 0-9 and _, with at most one dot</source>
        <translation>名称只能由 a-z、0-9 和 _ 组成，最多含一个点</translation>
    </message>
    <message>
        <source>only a point of an analog channel can be analog</source>
        <translation>只有模拟量通道的点位才能是模拟量</translation>
    </message>
    <message>
        <source>its codes do not fit in its bits</source>
        <translation>码值超出了它所占的位数</translation>
    </message>
    <message>
        <source>expected four numbers: a code, its value, another code, its value</source>
        <translation>应为四个数：码值、对应值、另一码值、对应值</translation>
    </message>
    <message>
        <source>codes and values must both rise from the first to the last</source>
        <translation>码值和对应值都必须递增</translation>
    </message>
    <message>
        <source>the first and last codes must give min and max, to within one code</source>
        <translation>首末码值必须对应 min 和 max，误差不超过一个码</translation>
    </message>
    <message>
        <source>The module is now at %1.</source>
        <translation>模块现在位于 %1。</translation>
    </message>
    <message>
        <source>Connected at %1.</source>
        <translation>已连接：%1。</translation>
    </message>
    <message>
        <source>The module answers again.</source>
        <translation>模块已恢复应答。</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1～%2</translation>
    </message>
    <message>
        <source>This module cannot take these link settings in one write.</source>
        <translation>该模块不能一次写入这几项通信参数。</translation>
    </message>
    <message>
        <source>Change them one at a time.</source>
        <translation>请逐项修改。</translation>
    </message>
    <message>
        <source>After the write, the module answers neither at %1 nor at %2.</source>
        <translation>写入后，模块在 %1 和 %2 都没有应答。</translation>
    </message>
    <message>
        <source>Cycle its power, then search for it. Shorting INIT* to GND at power-up restores the factory settings.</source>
        <translation>请给模块重新上电，然后搜索。上电时短接 INIT* 与 GND 可恢复出厂设置。</translation>
    </message>
    <message>
        <source>The module did not keep the new settings. It is at %1.</source>
        <translation>模块没有保存新的参数，它仍在 %1。</translation>
    </message>
    <message>
        <source>Check that INIT* is not shorted to GND, then try again.</source>
        <translation>请确认 INIT* 没有与 GND 短接，然后重试。</translation>
    </message>
    <message>
        <source>The module has stored the new settings, but stays at %1 until its power is cycled. Then it will be at %2.</source>
        <translation>模块已保存新的参数，但重新上电前仍在 %1，之后将位于 %2。</translation>
    </message>
    <message>
        <source>Another device already answers at %1.</source>
        <translation>%1 上已有其他设备应答。</translation>
    </message>
    <message>
        <source>Choose a free address.</source>
        <translation>请选择未被占用的地址。</translation>
    </message>
    <message>
        <source>It ignores %1.</source>
        <translation>不受 %1 影响。</translation>
    </message>
    <message>
        <source>%1 is high now, and holds it at %2.</source>
        <translation>%1 当前为高电平，输出被保持在 %2。</translation>
    </message>
    <message>
        <source>While %1 is high, it goes to %2.</source>
        <translation>%1 为高电平期间，输出为 %2。</translation>
    </message>
    <message>
        <source>The watchdog has tripped, and has sent it to %1.</source>
        <translation>看门狗已超时，输出已切换到 %1。</translation>
    </message>
    <message>
        <source>The watchdog is off: if the master stops, it keeps its last value.</source>
        <translation>看门狗未启用：主站停止后，输出保持最后的值。</translation>
    </message>
    <message>
        <source>If the watchdog is not fed for %1, it goes to %2.</source>
        <translation>若 %1 内没有喂狗，输出切换到 %2。</translation>
    </message>
    <message>
        <source>If the master stops, it keeps its last value.</source>
        <translation>主站停止后，输出保持最后的值。</translation>
    </message>
    <message>
        <source>After %1 without traffic the module resets, and it goes to its power-on value.</source>
        <translation>通信中断 %1 后模块复位，输出回到上电值。</translation>
    </message>
    <message>
        <source>What %1 will do is not known while the module is offline.</source>
        <translation>模块离线，无法得知 %1 将如何动作。</translation>
    </message>
    <message>
        <source>At power-up, %1 goes to %2.</source>
        <translation>上电时，%1 输出 %2。</translation>
    </message>
    <message>
        <source>Feeding stops. Unless another master feeds it, the watchdog trips after %1 and the outputs go to their safe values.</source>
        <translation>喂狗将停止。若没有其他主站喂狗，看门狗将在 %1 后超时，输出切换到安全值。</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>连接中</translation>
    </message>
    <message>
        <source>Online</source>
        <translation>在线</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>离线</translation>
    </message>
    <message>
        <source>Different module</source>
        <translation>模块不符</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>No</source>
        <translation>否</translation>
    </message>
    <message>
        <source>On</source>
        <translation>开</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>Invalid</source>
        <translation>无效</translation>
    </message>
    <message>
        <source>Not in this firmware</source>
        <translation>此固件不支持</translation>
    </message>
    <message>
        <source>“%1” is not a value for %2.</source>
        <translation>“%1”不是 %2 的有效值。</translation>
    </message>
    <message>
        <source>%1 is outside the range of %2.</source>
        <translation>%1 超出了 %2 的范围。</translation>
    </message>
    <message>
        <source>Give a value from %1 to %2, or from 0% to 100%.</source>
        <translation>请输入 %1～%2，或 0%～100%。</translation>
    </message>
    <message>
        <source>Give a value from %1 to %2, in steps of %3.</source>
        <translation>请输入 %1～%2，步长为 %3。</translation>
    </message>
    <message>
        <source>Use on or off, true or false, 1 or 0.</source>
        <translation>请使用 on 或 off、true 或 false、1 或 0。</translation>
    </message>
    <message>
        <source>Only the module sets it. Use off to clear it.</source>
        <translation>它只能由模块置位，可用 off 清除。</translation>
    </message>
    <message>
        <source>Write four numbers from 0 to 255 with dots between them.</source>
        <translation>请输入四个 0～255 的数，用点分隔。</translation>
    </message>
    <message>
        <source>expected up to eight pairs of a terminal and a pin</source>
        <translation>应为最多八对“端子、引脚”</translation>
    </message>
    <message>
        <source>%1 is read-only.</source>
        <translation>%1 是只读的。</translation>
    </message>
    <message>
        <source>Leave it out.</source>
        <translation>请将它去掉。</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 出现了两次。</translation>
    </message>
    <message>
        <source>Give it one value.</source>
        <translation>请只给它一个值。</translation>
    </message>
    <message>
        <source>%1 switches to %2.</source>
        <translation>%1 的量程将切换为 %2。</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>Afterwards: %1.</source>
        <translation>切换后：%1。</translation>
    </message>
    <message>
        <source>Unless a master feeds the watchdog, it will trip and send the outputs to their safe values.</source>
        <translation>若没有主站喂狗，看门狗将超时并使输出切换到安全值。</translation>
    </message>
    <message>
        <source>The module&apos;s network block does not look like network settings, so it is left alone.</source>
        <translation>模块中的网络参数块不像是网络参数，因此未作改动。</translation>
    </message>
    <message>
        <source>Change them on the module&apos;s web page.</source>
        <translation>请在模块的网页上修改。</translation>
    </message>
    <message>
        <source>The module should use %1 from its next power-up. If it cannot be reached then, short INIT* to GND and power it up to restore the factory settings.</source>
        <translation>模块应在下次上电后使用 %1。若届时无法连接，请短接 INIT* 与 GND 后上电，恢复出厂设置。</translation>
    </message>
    <message>
        <source>The low limit of %1 is above its high limit.</source>
        <translation>%1 的报警下限高于上限。</translation>
    </message>
    <message>
        <source>Swap the two values.</source>
        <translation>请对调这两个值。</translation>
    </message>
    <message>
        <source>Behind a gateway or device server, a new baud rate or parity would cut the module off.</source>
        <translation>模块接在网关或串口服务器之后，更改波特率或校验方式会使它失联。</translation>
    </message>
    <message>
        <source>Connect the module to a serial port to change them.</source>
        <translation>请将模块直接接到串口上再修改。</translation>
    </message>
    <message>
        <source>“%1” is not of the form POINT=VALUE.</source>
        <translation>“%1”不符合“点位=值”的格式。</translation>
    </message>
    <message>
        <source>Write it as ao0.value=12mA, without spaces.</source>
        <translation>请写成 ao0.value=12mA，不要有空格。</translation>
    </message>
    <message>
        <source>The file is for a %1, but the module is a %2.</source>
        <translation>该文件适用于 %1，而模块是 %2。</translation>
    </message>
    <message>
        <source>Choose a backup of the same model.</source>
        <translation>请选择同一型号的备份。</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>已确认</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>被拒绝</translation>
    </message>
    <message>
        <source>Not confirmed</source>
        <translation>未确认</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>User</source>
        <translation>用户</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点位</translation>
    </message>
    <message>
        <source>Old value</source>
        <translation>原值</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>新值</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1（仿真）</translation>
    </message>
    <message>
        <source>%1 (%2 writes)</source>
        <translation>%1（写入 %2 次）</translation>
    </message>
    <message>
        <source>Not reached</source>
        <translation>未连通</translation>
    </message>
    <message>
        <source>Matches the file</source>
        <translation>与文件一致</translation>
    </message>
    <message>
        <source>Differs from the file</source>
        <translation>与文件不一致</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>位号</translation>
    </message>
    <message>
        <source>Process scale</source>
        <translation>工程量范围</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>协议</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Any settings below are those of the plant file.</source>
        <translation>以下如有参数，均取自工程文件。</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>%1 is %2, but the file has %3.</source>
        <translation>%1 当前为 %2，而文件中为 %3。</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>工程</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Modules</source>
        <translation>模块</translation>
    </message>
    <message>
        <source>Sign-off</source>
        <translation>签字确认</translation>
    </message>
    <message>
        <source>Commissioned by</source>
        <translation>调试人</translation>
    </message>
    <message>
        <source>Accepted by</source>
        <translation>验收人</translation>
    </message>
    <message>
        <source>End of the report</source>
        <translation>报告结束</translation>
    </message>
    <message>
        <source>A process scale needs two different numbers.</source>
        <translation>工程量范围需要两个不同的数。</translation>
    </message>
    <message>
        <source>Fill in both ends, or leave the ends and the unit empty.</source>
        <translation>请填写两端的值，或将两端和单位都留空。</translation>
    </message>
    <message>
        <source>The plant has no module “%1”.</source>
        <translation>工程中没有模块“%1”。</translation>
    </message>
    <message>
        <source>“%1” fits several modules.</source>
        <translation>有多个模块符合“%1”。</translation>
    </message>
    <message>
        <source>%1 is already at %2.</source>
        <translation>%2 已被 %1 占用。</translation>
    </message>
    <message>
        <source>%1 has no such channel</source>
        <translation>%1 没有这个通道</translation>
    </message>
    <message>
        <source>expected either “port” or “host”</source>
        <translation>应有“port”或“host”二者之一</translation>
    </message>
    <message>
        <source>a plant holds at most %1 modules</source>
        <translation>一个工程最多 %1 个模块</translation>
    </message>
    <message>
        <source>another module on this line has the same address</source>
        <translation>这条线路上的另一个模块使用了相同的地址</translation>
    </message>
    <message>
        <source>mask %1</source>
        <translation>掩码 %1</translation>
    </message>
    <message>
        <source>high word first</source>
        <translation>高字在前</translation>
    </message>
    <message>
        <source>low word first</source>
        <translation>低字在前</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>线路</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Manual number</source>
        <translation>手册地址</translation>
    </message>
    <message>
        <source>Wire address</source>
        <translation>协议地址</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Read function</source>
        <translation>读功能码</translation>
    </message>
    <message>
        <source>Write function</source>
        <translation>写功能码</translation>
    </message>
    <message>
        <source>First code</source>
        <translation>最小码值</translation>
    </message>
    <message>
        <source>Last code</source>
        <translation>最大码值</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Value per code</source>
        <translation>每码对应值</translation>
    </message>
    <message>
        <source>Value at code 0</source>
        <translation>码值 0 对应值</translation>
    </message>
    <message>
        <source>Process unit</source>
        <translation>工程单位</translation>
    </message>
    <message>
        <source>Process value per code</source>
        <translation>每码对应工程量</translation>
    </message>
    <message>
        <source>Process value at code 0</source>
        <translation>码值 0 对应工程量</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>编码</translation>
    </message>
    <message>
        <source>Assumed</source>
        <translation>假设</translation>
    </message>
    <message>
        <source>A %1 has no settings that can be written.</source>
        <translation>%1 没有可写入的参数。</translation>
    </message>
    <message>
        <source>Set the new module&apos;s switches as the Wiring page shows, and connect it.</source>
        <translation>请按“接线”页所示设置新模块的拨码开关，然后接入。</translation>
    </message>
    <message>
        <source>No settings have been saved for this module.</source>
        <translation>尚未保存该模块的参数。</translation>
    </message>
    <message>
        <source>Add the new module, and restore a backup file to it or set it up by hand.</source>
        <translation>请添加新模块，再用备份文件恢复或手动设置。</translation>
    </message>
    <message>
        <source>The new module has all the saved settings, and they have been read back.</source>
        <translation>已保存的参数已全部写入新模块，并已回读确认。</translation>
    </message>
    <message>
        <source>Now move it to %1.</source>
        <translation>现在请将它改接到 %1。</translation>
    </message>
    <message>
        <source>Now cycle its power, so that it takes its new address.</source>
        <translation>现在请给它重新上电，使新地址生效。</translation>
    </message>
    <message>
        <source>Written: %1.</source>
        <translation>已写入：%1。</translation>
    </message>
    <message>
        <source>Sent but not confirmed: %1.</source>
        <translation>已发送但未确认：%1。</translation>
    </message>
    <message>
        <source>Left out, because the module holds no valid value for them: %1.</source>
        <translation>以下点位在模块中没有有效值，未保存：%1。</translation>
    </message>
    <message>
        <source>%1 has no such point</source>
        <translation>%1 没有这个点位</translation>
    </message>
    <message>
        <source>The change log lacks this write.</source>
        <translation>这次写入未能记入变更日志。</translation>
    </message>
    <message>
        <source>coil</source>
        <translation>线圈</translation>
    </message>
    <message>
        <source>discrete input</source>
        <translation>离散输入</translation>
    </message>
    <message>
        <source>holding register</source>
        <translation>保持寄存器</translation>
    </message>
    <message>
        <source>input register</source>
        <translation>输入寄存器</translation>
    </message>
    <message>
        <source>file record</source>
        <translation>文件记录</translation>
    </message>
    <message>
        <source>file %1, offset %2, %3 words</source>
        <translation>文件 %1，偏移 %2，%3 个字</translation>
    </message>
    <message>
        <source>Computer link, format %1</source>
        <translation>计算机链接格式 %1</translation>
    </message>
    <message>
        <source>The module refused with NAK %1: %2.</source>
        <translation>模块以 NAK %1 拒绝：%2。</translation>
    </message>
    <message>
        <source>Check the sum check and format settings, and the line for noise.</source>
        <translation>请检查和校验与格式设置，以及线路是否受到干扰。</translation>
    </message>
    <message>
        <source>Check that this station is a relay module and not a PLC.</source>
        <translation>请确认该站是继电器模块，而不是 PLC。</translation>
    </message>
    <message>
        <source>the sum does not match</source>
        <translation>和校验不符</translation>
    </message>
    <message>
        <source>the frame has the wrong format</source>
        <translation>帧格式错误</translation>
    </message>
    <message>
        <source>it has no such relay</source>
        <translation>没有这个继电器</translation>
    </message>
    <message>
        <source>the data is not hexadecimal</source>
        <translation>数据不是十六进制</translation>
    </message>
    <message>
        <source>the PC number is wrong</source>
        <translation>PC 号错误</translation>
    </message>
    <message>
        <source>no meaning is known for this code</source>
        <translation>该错误码含义未知</translation>
    </message>
    <message>
        <source>Computer link cannot carry “%1”.</source>
        <translation>计算机链接协议无法执行“%1”。</translation>
    </message>
    <message>
        <source>It reads and writes relays only. Choose a Modbus protocol.</source>
        <translation>它只能读写继电器，请改用 Modbus 协议。</translation>
    </message>
    <message>
        <source>Exception %1 (%2) in answer to “%3”.</source>
        <translation>“%3”返回异常码 %1（%2）。</translation>
    </message>
    <message>
        <source>Check that the model is right and that its firmware has this setting.</source>
        <translation>请确认型号正确，且其固件支持该参数。</translation>
    </message>
    <message>
        <source>Check the module&apos;s address and power, and the gateway&apos;s serial settings.</source>
        <translation>请检查模块的地址和电源，以及网关的串口参数。</translation>
    </message>
    <message>
        <source>the module lacks this function</source>
        <translation>模块不支持该功能</translation>
    </message>
    <message>
        <source>the module lacks this register</source>
        <translation>模块没有该寄存器</translation>
    </message>
    <message>
        <source>the module does not take this value</source>
        <translation>模块不接受该值</translation>
    </message>
    <message>
        <source>the module is busy</source>
        <translation>模块忙</translation>
    </message>
    <message>
        <source>the gateway has no path to the module</source>
        <translation>网关没有通往该模块的路径</translation>
    </message>
    <message>
        <source>the module does not answer the gateway</source>
        <translation>模块没有应答网关</translation>
    </message>
    <message>
        <source>a fault inside the module</source>
        <translation>模块内部故障</translation>
    </message>
    <message>
        <source>Cycle its power when the process allows.</source>
        <translation>请在工艺允许时给它重新上电。</translation>
    </message>
    <message>
        <source>Give the function code and its data without address or checksum, such as 03 0080 0004.</source>
        <translation>请给出功能码及其数据，不含地址和校验，例如 03 0080 0004。</translation>
    </message>
    <message>
        <source>“%1” is not a row of hex bytes.</source>
        <translation>“%1”不是十六进制字节串。</translation>
    </message>
    <message>
        <source>A Modbus PDU holds at most 253 bytes.</source>
        <translation>Modbus PDU 最长 253 字节。</translation>
    </message>
    <message>
        <source>Function codes run from 01 to 7F.</source>
        <translation>功能码的范围是 01～7F。</translation>
    </message>
    <message>
        <source>Function %1</source>
        <translation>功能码 %1</translation>
    </message>
    <message>
        <source>Read %1</source>
        <translation>读%1</translation>
    </message>
    <message>
        <source>Write %1: %2</source>
        <translation>写%1：%2</translation>
    </message>
    <message>
        <source>“%1” is not an address or a range of addresses.</source>
        <translation>“%1”不是 IP 地址或地址范围。</translation>
    </message>
    <message>
        <source>Write it as 192.168.2.80, 192.168.2.1-100 or 192.168.2.0/24, with :PORT if it is not 502.</source>
        <translation>请写成 192.168.2.80、192.168.2.1-100 或 192.168.2.0/24；端口不是 502 时请加上“:端口”。</translation>
    </message>
    <message>
        <source>%1 holds %2 addresses, and a search takes at most %3.</source>
        <translation>%1 含 %2 个地址，而一次最多搜索 %3 个。</translation>
    </message>
    <message>
        <source>Search a smaller range, such as a /24.</source>
        <translation>请缩小范围，例如搜索一个 /24 网段。</translation>
    </message>
    <message>
        <source>%1 accepts a connection, but no module answers.</source>
        <translation>%1 接受连接，但没有模块应答。</translation>
    </message>
    <message>
        <source>For a gateway, give the addresses to try. For a transparent serial device server, choose Modbus RTU.</source>
        <translation>若是网关，请给出要尝试的地址；若是透传串口服务器，请选择 Modbus RTU。</translation>
    </message>
    <message>
        <source>These options leave nothing to search on %1.</source>
        <translation>按这些选项，%1 上没有可搜索的内容。</translation>
    </message>
    <message>
        <source>Check the protocol, the addresses and the data bits.</source>
        <translation>请检查协议、地址和数据位。</translation>
    </message>
    <message>
        <source>Something answers here, but always garbled: possible address clash.</source>
        <translation>此处有应答，但总是混乱：可能存在地址冲突。</translation>
    </message>
    <message>
        <source>A new module is at %1, which is on none of this computer&apos;s subnets. To reach it, give a network adapter another address in %2.</source>
        <translation>新模块的出厂地址是 %1，不在本机的任何网段内。要连接它，请给网卡添加一个 %2 网段的地址。</translation>
    </message>
    <message>
        <source>No module was found. Check the power, the cable, the range and the port number.</source>
        <translation>未找到模块。请检查电源、网线、地址范围和端口号。</translation>
    </message>
    <message>
        <source>No module was found. Check the power, try swapping DATA+ and DATA-, or search patiently or thoroughly.</source>
        <translation>未找到模块。请检查电源，试着对调 DATA+ 和 DATA-，或改用慢速搜索、全面搜索。</translation>
    </message>
    <message>
        <source>“%1” is not a list of addresses.</source>
        <translation>“%1”不是有效的地址列表。</translation>
    </message>
    <message>
        <source>Use numbers from 0 to 255, as in 1-32 or 1,2,10-20.</source>
        <translation>请使用 0～255 的数，例如 1-32 或 1,2,10-20。</translation>
    </message>
    <message>
        <source>%1; about %2 left</source>
        <translation>%1；约剩 %2</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation>%1 分 %2 秒</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 小时 %2 分</translation>
    </message>
    <message>
        <source>% open</source>
        <translation>% 开度</translation>
    </message>
    <message>
        <source>Feed valves</source>
        <translation>进料阀</translation>
    </message>
    <message>
        <source>Dampers</source>
        <translation>风门</translation>
    </message>
    <message>
        <source>Pump relays</source>
        <translation>泵继电器</translation>
    </message>
    <message>
        <source>Drive speed</source>
        <translation>变频器转速</translation>
    </message>
    <message>
        <source>Tank temperature</source>
        <translation>储罐温度</translation>
    </message>
    <message>
        <source>%1 is not part of the demo.</source>
        <translation>%1 不属于演示工程。</translation>
    </message>
    <message>
        <source>Leave out --demo to reach real modules.</source>
        <translation>要连接真实模块，请去掉 --demo。</translation>
    </message>
    <message>
        <source>Cannot listen on %1, port %2.</source>
        <translation>无法在 %1 的端口 %2 上监听。</translation>
    </message>
    <message>
        <source>Choose a free port above 1023.</source>
        <translation>请选择大于 1023 的空闲端口。</translation>
    </message>
    <message>
        <source>Cannot make a pseudo-terminal: %1.</source>
        <translation>无法创建伪终端：%1。</translation>
    </message>
    <message>
        <source>Check that /dev/pts is mounted.</source>
        <translation>请确认 /dev/pts 已挂载。</translation>
    </message>
    <message>
        <source>This system has no pseudo-terminals.</source>
        <translation>本系统没有伪终端。</translation>
    </message>
    <message>
        <source>The serial modules are served through a simulated device server instead.</source>
        <translation>串口模块将改由仿真的串口服务器提供。</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>仿真模块</translation>
    </message>
    <message>
        <source>A trend holds at most %1 traces.</source>
        <translation>趋势图最多显示 %1 条曲线。</translation>
    </message>
    <message>
        <source>Remove some first.</source>
        <translation>请先去掉一些。</translation>
    </message>
    <message>
        <source>The sequence has ended.</source>
        <translation>输出序列已结束。</translation>
    </message>
    <message>
        <source>%1 steps were left out, because the line could not keep up.</source>
        <translation>线路速度跟不上，跳过了 %1 步。</translation>
    </message>
    <message>
        <source>Recording to %1.</source>
        <translation>正在记录到 %1。</translation>
    </message>
    <message>
        <source>The recording has stopped after %1 rows.</source>
        <translation>记录已停止，共 %1 行。</translation>
    </message>
    <message>
        <source>%1 has another unit now, so its column stays empty. Start a new recording.</source>
        <translation>%1 的单位已改变，该列此后将留空。请重新开始记录。</translation>
    </message>
    <message>
        <source>It holds no samples.</source>
        <translation>文件中没有采样数据。</translation>
    </message>
    <message>
        <source>Check that it is the right file, and that its headings are unchanged.</source>
        <translation>请确认文件是否选对，且表头未被修改。</translation>
    </message>
    <message>
        <source>The row has more cells than there are headings.</source>
        <translation>该行的单元格比表头多。</translation>
    </message>
    <message>
        <source>With decimal commas, separate the cells with semicolons.</source>
        <translation>使用逗号作小数点时，请用分号分隔单元格。</translation>
    </message>
    <message>
        <source>The time goes back.</source>
        <translation>时间出现倒退。</translation>
    </message>
    <message>
        <source>Sort the rows by time.</source>
        <translation>请按时间对各行排序。</translation>
    </message>
    <message>
        <source>“%1” in column %2 is not a number.</source>
        <translation>第 %2 列的“%1”不是数字。</translation>
    </message>
    <message>
        <source>Correct the cell, or remove the row.</source>
        <translation>请修正该单元格，或删除该行。</translation>
    </message>
    <message>
        <source>A %1 has no watchdog to feed.</source>
        <translation>%1 没有看门狗，无需喂狗。</translation>
    </message>
    <message>
        <source>Leave out --feed.</source>
        <translation>请去掉 --feed。</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>阶跃</translation>
    </message>
    <message>
        <source>Ramp</source>
        <translation>斜坡</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>三角波</translation>
    </message>
    <message>
        <source>Sine</source>
        <translation>正弦波</translation>
    </message>
    <message>
        <source>Loop check, 0-25-50-75-100 %</source>
        <translation>回路测试，0-25-50-75-100 %</translation>
    </message>
    <message>
        <source>The sequence leaves the output&apos;s range.</source>
        <translation>序列超出了该输出的量程。</translation>
    </message>
    <message>
        <source>Keep it within %1.</source>
        <translation>请保持在 %1 之内。</translation>
    </message>
    <message>
        <source>The sequence is too short or too long.</source>
        <translation>序列过短或过长。</translation>
    </message>
    <message>
        <source>Give at least 0.1 s, and in all at most 30 days and %1 steps.</source>
        <translation>时间至少 0.1 秒，总计不超过 30 天和 %1 步。</translation>
    </message>
    <message>
        <source>It holds no steps.</source>
        <translation>文件中没有任何步骤。</translation>
    </message>
    <message>
        <source>Give each row a time in seconds and a value, as in 2.5,12.</source>
        <translation>每行请给出时间（秒）和数值，例如 2.5,12。</translation>
    </message>
    <message>
        <source>The row has more cells than a time and a value.</source>
        <translation>该行除时间和数值外还有多余的单元格。</translation>
    </message>
    <message>
        <source>There are more than %1 steps.</source>
        <translation>步数超过了 %1。</translation>
    </message>
    <message>
        <source>Split the table.</source>
        <translation>请拆分该表。</translation>
    </message>
    <message>
        <source>“%1” is not a time from 0 s to 30 days.</source>
        <translation>“%1”不是 0 秒到 30 天之间的时间。</translation>
    </message>
    <message>
        <source>The time is not later than the one before.</source>
        <translation>时间没有晚于上一行。</translation>
    </message>
    <message>
        <source>--help lists the options.</source>
        <translation>用 --help 可列出各选项。</translation>
    </message>
    <message>
        <source>An option lacks its value, or has one that it does not take.</source>
        <translation>某个选项缺少值，或带了不该有的值。</translation>
    </message>
    <message>
        <source>There is no option “%1”.</source>
        <translation>没有选项“%1”。</translation>
    </message>
    <message>
        <source>This command has no option --%1.</source>
        <translation>该命令没有选项 --%1。</translation>
    </message>
    <message>
        <source>Give a whole number from %1 to %2.</source>
        <translation>请给出 %1～%2 的整数。</translation>
    </message>
    <message>
        <source>Give a number from %1 to %2.</source>
        <translation>请给出 %1～%2 的数。</translation>
    </message>
    <message>
        <source>Give a time from %1 s to %2 s.</source>
        <translation>请给出 %1～%2 秒的时间。</translation>
    </message>
    <message>
        <source>The language of messages</source>
        <translation>提示信息的语言</translation>
    </message>
    <message>
        <source>Show this help</source>
        <translation>显示本帮助</translation>
    </message>
    <message>
        <source>Show the version</source>
        <translation>显示版本</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>选项：</translation>
    </message>
    <message>
        <source>Connect the reference to %1 (%2, %3).</source>
        <translation>请将标准器接到 %1（%2、%3）。</translation>
    </message>
    <message>
        <source>The input ended before the run did.</source>
        <translation>校准尚未完成，输入就已结束。</translation>
    </message>
    <message>
        <source>Run it at a terminal, or give --meter and one output channel.</source>
        <translation>请在终端中运行，或给出 --meter 并只校准一个输出通道。</translation>
    </message>
    <message>
        <source>Then press Enter.</source>
        <translation>然后按回车键。</translation>
    </message>
    <message>
        <source>its folder is missing or read-only</source>
        <translation>所在文件夹不存在或不可写</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>已保存 %1。</translation>
    </message>
    <message>
        <source>No record is named.</source>
        <translation>未指定记录。</translation>
    </message>
    <message>
        <source>Give its number or its file.</source>
        <translation>请给出记录编号或文件。</translation>
    </message>
    <message>
        <source>Write the record as a PDF</source>
        <translation>将记录输出为 PDF</translation>
    </message>
    <message>
        <source>The PDF&apos;s language</source>
        <translation>PDF 的语言</translation>
    </message>
    <message>
        <source>A SCPI multimeter; without one, readings are typed in</source>
        <translation>SCPI 万用表；不指定则手动输入读数</translation>
    </message>
    <message>
        <source>Wait at each point, beyond the output&apos;s ramp (default: 1)</source>
        <translation>每点在输出爬升之外的等待时间（默认 1）</translation>
    </message>
    <message>
        <source>Readings at each point (default: 3)</source>
        <translation>每点的读数次数（默认 3）</translation>
    </message>
    <message>
        <source>Do not go back down</source>
        <translation>不做下行程</translation>
    </message>
    <message>
        <source>Do not wait for the leads to be moved between channels</source>
        <translation>换通道时不等待改接表笔</translation>
    </message>
    <message>
        <source>Of span (default: the model&apos;s accuracy)</source>
        <translation>量程的百分数（默认取该型号的准确度）</translation>
    </message>
    <message>
        <source>The decision rule (default: guarded where an accuracy is known)</source>
        <translation>判定规则（已知准确度时默认 guarded）</translation>
    </message>
    <message>
        <source>Make this the as-left run of an earlier record</source>
        <translation>作为某条较早记录的调整后校准</translation>
    </message>
    <message>
        <source>Save the record here as well</source>
        <translation>另将记录保存到此文件</translation>
    </message>
    <message>
        <source>Check a channel, or all, against a reference</source>
        <translation>用标准器校准一个通道，或全部通道（all）</translation>
    </message>
    <message>
        <source>Mark the record as void</source>
        <translation>将该记录标记为作废</translation>
    </message>
    <message>
        <source>No module is named.</source>
        <translation>未指定模块。</translation>
    </message>
    <message>
        <source>Give --port, --host, --demo, or --plant with a file that has one.</source>
        <translation>请给出 --port、--host、--demo，或用 --plant 指定含有模块的工程文件。</translation>
    </message>
    <message>
        <source>The plant has several modules.</source>
        <translation>工程中有多个模块。</translation>
    </message>
    <message>
        <source>Choose one with --module.</source>
        <translation>请用 --module 选择一个。</translation>
    </message>
    <message>
        <source>Print JSON</source>
        <translation>以 JSON 输出</translation>
    </message>
    <message>
        <source>Check and show, but write nothing</source>
        <translation>只检查并显示，不写入</translation>
    </message>
    <message>
        <source>Replace the file if it exists</source>
        <translation>文件已存在时覆盖</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>用法：%1</translation>
    </message>
    <message>
        <source>Finds, configures, watches and checks DAM remote I/O modules.</source>
        <translation>搜索、配置、监视和校准 DAM 远程 I/O 模块。</translation>
    </message>
    <message>
        <source>Example: %1</source>
        <translation>示例：%1</translation>
    </message>
    <message>
        <source>Exit status: 0 done; 1 the answer is no; 2 bad input, nothing written; 3 no usable answer; 4 refused or not kept; 130 interrupted.</source>
        <translation>退出码：0 完成；1 结果为否；2 输入有误，未写入；3 无有效应答；4 被拒绝或未保存；130 被中断。</translation>
    </message>
    <message>
        <source>There is no command “%1”.</source>
        <translation>没有命令“%1”。</translation>
    </message>
    <message>
        <source>damctl --help lists the commands.</source>
        <translation>用 damctl --help 可列出各命令。</translation>
    </message>
    <message>
        <source>Something is missing.</source>
        <translation>缺少参数。</translation>
    </message>
    <message>
        <source>There are too many arguments.</source>
        <translation>参数过多。</translation>
    </message>
    <message>
        <source>Assumed: %1</source>
        <translation>假设：%1</translation>
    </message>
    <message>
        <source>Your own model files go in %1.</source>
        <translation>自定义型号文件请放在 %1。</translation>
    </message>
    <message>
        <source>Export to a file</source>
        <translation>导出到文件</translation>
    </message>
    <message>
        <source>List the known models, or one model&apos;s points and assumptions</source>
        <translation>列出已知型号，或某型号的点位和假设</translation>
    </message>
    <message>
        <source>Write it as COM3=/dev/ttyUSB0.</source>
        <translation>请写成 COM3=/dev/ttyUSB0。</translation>
    </message>
    <message>
        <source>--%1 does not go with the other options.</source>
        <translation>--%1 不能与其他选项这样搭配。</translation>
    </message>
    <message>
        <source>More than one place is named.</source>
        <translation>指定了不止一个位置。</translation>
    </message>
    <message>
        <source>Give one of --port, --host and --plant.</source>
        <translation>--port、--host 和 --plant 只能选其一。</translation>
    </message>
    <message>
        <source>Use it with --plant.</source>
        <translation>请与 --plant 一起使用。</translation>
    </message>
    <message>
        <source>Use it with --plant or --demo.</source>
        <translation>请与 --plant 或 --demo 一起使用。</translation>
    </message>
    <message>
        <source>Use it with --port or --host. In a plant, choose a module with --module.</source>
        <translation>请与 --port 或 --host 一起使用；在工程中请用 --module 选择模块。</translation>
    </message>
    <message>
        <source>A serial port</source>
        <translation>串口</translation>
    </message>
    <message>
        <source>An Ethernet module, gateway or serial device server</source>
        <translation>以太网模块、网关或串口服务器</translation>
    </message>
    <message>
        <source>rtu, ascii, tcp, link1 or link4 (default: rtu on a port, tcp on a host)</source>
        <translation>rtu、ascii、tcp、link1 或 link4（串口默认 rtu，网络默认 tcp）</translation>
    </message>
    <message>
        <source>Address, unit id or station (default: 1)</source>
        <translation>地址、单元标识或站号（默认 1）</translation>
    </message>
    <message>
        <source>Baud rate (default: 9600)</source>
        <translation>波特率（默认 9600）</translation>
    </message>
    <message>
        <source>none, even or odd (default: none)</source>
        <translation>none、even 或 odd（默认 none）</translation>
    </message>
    <message>
        <source>7 or 8</source>
        <translation>7 或 8</translation>
    </message>
    <message>
        <source>1 or 2</source>
        <translation>1 或 2</translation>
    </message>
    <message>
        <source>Computer link without sum check</source>
        <translation>计算机链接不带和校验</translation>
    </message>
    <message>
        <source>Skip identification, and start from this model&apos;s factory settings</source>
        <translation>跳过型号识别，并以该型号的出厂设置为默认值</translation>
    </message>
    <message>
        <source>How long a module may take to answer (default: 400)</source>
        <translation>等待模块应答的时间（默认 400）</translation>
    </message>
    <message>
        <source>How often a read is repeated (default: 2)</source>
        <translation>读操作的重试次数（默认 2）</translation>
    </message>
    <message>
        <source>The modules of a plant file</source>
        <translation>工程文件中的模块</translation>
    </message>
    <message>
        <source>Remember that a port of the plant file has another name here</source>
        <translation>记住工程文件中的串口在本机上的名称</translation>
    </message>
    <message>
        <source>The built-in simulated plant</source>
        <translation>内置的仿真工程</translation>
    </message>
    <message>
        <source>One module of the plant, by name or model</source>
        <translation>按名称或型号选择工程中的一个模块</translation>
    </message>
    <message>
        <source>Block every write</source>
        <translation>禁止一切写入</translation>
    </message>
    <message>
        <source>No file is named.</source>
        <translation>未指定文件。</translation>
    </message>
    <message>
        <source>Name a backup file, or use the settings of a plant file with --plant.</source>
        <translation>请指定备份文件，或用 --plant 使用工程文件中的参数。</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>文件中的值</translation>
    </message>
    <message>
        <source>In the module</source>
        <translation>模块中的值</translation>
    </message>
    <message>
        <source>No setting differs.</source>
        <translation>参数全部一致。</translation>
    </message>
    <message>
        <source>Restored and read back.</source>
        <translation>已恢复并回读确认。</translation>
    </message>
    <message>
        <source>Its earlier backup is kept.</source>
        <translation>原有备份保持不变。</translation>
    </message>
    <message>
        <source>The name %1 does not say which report is wanted.</source>
        <translation>从文件名 %1 看不出需要哪种报告。</translation>
    </message>
    <message>
        <source>Include the live outputs</source>
        <translation>包含当前输出值</translation>
    </message>
    <message>
        <source>Include address, baud rate, parity and network settings</source>
        <translation>包含地址、波特率、校验方式和网络参数</translation>
    </message>
    <message>
        <source>Save a module&apos;s settings; with --plant and no file, those of all</source>
        <translation>保存模块的参数；用 --plant 且不给文件时保存全部模块</translation>
    </message>
    <message>
        <source>Compare modules with their saved settings</source>
        <translation>将模块与已保存的参数比较</translation>
    </message>
    <message>
        <source>Write the saved settings that differ, and read them back</source>
        <translation>写入不一致的已保存参数，并回读确认</translation>
    </message>
    <message>
        <source>%1 s of %2 s: %3</source>
        <translation>%1 秒 / %2 秒：%3</translation>
    </message>
    <message>
        <source>Where the output is left at the end (default: hold)</source>
        <translation>结束后输出停在何处（默认 hold）</translation>
    </message>
    <message>
        <source>Where it is left after Ctrl-C or a fault (default: return)</source>
        <translation>Ctrl-C 或故障后输出停在何处（默认 return）</translation>
    </message>
    <message>
        <source>Run a table of times and values on an output</source>
        <translation>按时间–数值表驱动一个输出</translation>
    </message>
    <message>
        <source>Show what a module is</source>
        <translation>显示模块的型号和版本</translation>
    </message>
    <message>
        <source>Read those points, or all</source>
        <translation>读取指定点位，或全部点位</translation>
    </message>
    <message>
        <source>Check all values, then write them and read them back</source>
        <translation>先检查所有值，再写入并回读</translation>
    </message>
    <message>
        <source>Send one Modbus PDU, and print the reply</source>
        <translation>发送一个 Modbus PDU，并显示应答</translation>
    </message>
    <message>
        <source>The system lists no serial port. Plug in an adapter, or name a port that is not listed.</source>
        <translation>系统中没有串口。请插入转换器，或直接指定未列出的串口。</translation>
    </message>
    <message>
        <source>No place to search is named.</source>
        <translation>未指定搜索位置。</translation>
    </message>
    <message>
        <source>Give --port or --host.</source>
        <translation>请给出 --port 或 --host。</translation>
    </message>
    <message>
        <source>List the serial ports</source>
        <translation>列出串口</translation>
    </message>
    <message>
        <source>Search for modules; only reads are sent</source>
        <translation>搜索模块；只发送读请求</translation>
    </message>
    <message>
        <source>Serial ports, all searched at once</source>
        <translation>串口，可多个同时搜索</translation>
    </message>
    <message>
        <source>An address, a.b.c.d-e or a.b.c.d/n</source>
        <translation>单个地址、a.b.c.d-e 或 a.b.c.d/n</translation>
    </message>
    <message>
        <source>Only these of rtu, ascii, tcp, link1 and link4</source>
        <translation>只搜索 rtu、ascii、tcp、link1、link4 中的这些协议</translation>
    </message>
    <message>
        <source>Only these addresses, as in 1-32; on a host, the units behind a gateway</source>
        <translation>只搜索这些地址，如 1-32；对网络而言是网关后面的单元</translation>
    </message>
    <message>
        <source>Only these baud rates</source>
        <translation>只搜索这些波特率</translation>
    </message>
    <message>
        <source>Only these of none, even and odd</source>
        <translation>只搜索 none、even、odd 中的这些校验方式</translation>
    </message>
    <message>
        <source>The slowest answer that must still be found (default: 230)</source>
        <translation>仍须找到的最慢应答时间（默认 230）</translation>
    </message>
    <message>
        <source>Wait at each address, for radio links and gateways</source>
        <translation>在每个地址上等待，适用于无线链路和网关</translation>
    </message>
    <message>
        <source>Also try Modbus ASCII and every computer-link format</source>
        <translation>同时尝试 Modbus ASCII 和所有计算机链接格式</translation>
    </message>
    <message>
        <source>Stop at the first module</source>
        <translation>找到第一个模块即停止</translation>
    </message>
    <message>
        <source>Write a plant file</source>
        <translation>写出工程文件</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>万用表</translation>
    </message>
    <message>
        <source>Serving the simulated plant. Press Ctrl-C to stop.</source>
        <translation>仿真工程正在运行，按 Ctrl-C 停止。</translation>
    </message>
    <message>
        <source>Serve the demo plant and its meter on pseudo-terminals and loopback ports</source>
        <translation>在伪终端和环回端口上提供演示工程及其万用表</translation>
    </message>
    <message>
        <source>Line faults to produce; an unknown name lists them</source>
        <translation>要仿真的线路故障；给出未知名称可列出全部</translation>
    </message>
    <message>
        <source>The chance of each fault in a transaction, from 0 to 1 (default: 1)</source>
        <translation>每次通信中每种故障的概率，0～1（默认 1）</translation>
    </message>
    <message>
        <source>Between samples; 0 is as fast as the line allows (default: 1000)</source>
        <translation>采样间隔；0 表示以线路允许的最快速度（默认 1000）</translation>
    </message>
    <message>
        <source>Stop after this many samples</source>
        <translation>采样这么多次后停止</translation>
    </message>
    <message>
        <source>Stop after this many seconds</source>
        <translation>经过这么多秒后停止</translation>
    </message>
    <message>
        <source>Record to a file as well</source>
        <translation>同时记录到文件</translation>
    </message>
    <message>
        <source>Feed the watchdog</source>
        <translation>喂狗</translation>
    </message>
    <message>
        <source>Poll those points, or all live ones, and ride out faults</source>
        <translation>轮询指定点位或全部实时点位，遇到故障不中断</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Calibration of %1</source>
        <translation>校准 %1</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>校准</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Run and results</source>
        <translation>过程与结果</translation>
    </message>
    <message>
        <source>History</source>
        <translation>历史</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>The bench measures and documents. It never adjusts the module, and puts each output back afterwards.</source>
        <translation>校准台只测量和记录，从不调整模块；结束后各输出都会恢复原值。</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>读数</translation>
    </message>
    <message>
        <source>Retry this point</source>
        <translation>重测此点</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>%1. Record %2 is saved.</source>
        <translation>%1。记录 %2 已保存。</translation>
    </message>
    <message>
        <source>The run was cancelled. What it measured is saved.</source>
        <translation>校准已取消，已测得的数据已保存。</translation>
    </message>
    <message>
        <source>This module has no records yet. Set up a run and start it.</source>
        <translation>该模块还没有校准记录。请完成设置并开始校准。</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>查看</translation>
    </message>
    <message>
        <source>Void…</source>
        <translation>作废…</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Record %1 stays as it is, and is marked void on every page. This cannot be undone.</source>
        <translation>记录 %1 的内容保持不变，但每页都会标注作废。此操作不可撤销。</translation>
    </message>
    <message>
        <source>Void a record</source>
        <translation>作废记录</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>另存为 PDF…</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>点位</translation>
    </message>
    <message>
        <source>Results appear here as a run measures them.</source>
        <translation>校准过程中，结果会陆续显示在这里。</translation>
    </message>
    <message>
        <source>All channels</source>
        <translation>全部通道</translation>
    </message>
    <message>
        <source>Settling</source>
        <translation>稳定时间</translation>
    </message>
    <message>
        <source>Readings a point</source>
        <translation>每点读数次数</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>校准方案</translation>
    </message>
    <message>
        <source>SCPI meter</source>
        <translation>SCPI 万用表</translation>
    </message>
    <message>
        <source>For the record</source>
        <translation>记录信息</translation>
    </message>
    <message>
        <source>As left, after %1</source>
        <translation>调整后（对照 %1）</translation>
    </message>
    <message>
        <source>Up, then down again</source>
        <translation>先上行程，再下行程</translation>
    </message>
    <message>
        <source>There is no display.</source>
        <translation>没有可用的显示器。</translation>
    </message>
    <message>
        <source>Start it on a desktop, or use damctl.</source>
        <translation>请在桌面环境中启动，或使用 damctl。</translation>
    </message>
    <message>
        <source>Ethernet</source>
        <translation>以太网</translation>
    </message>
    <message>
        <source>Tripped</source>
        <translation>看门狗超时</translation>
    </message>
    <message>
        <source>Busy</source>
        <translation>执行中</translation>
    </message>
    <message>
        <source>Differs</source>
        <translation>有差异</translation>
    </message>
    <message>
        <source>Feeding</source>
        <translation>喂狗中</translation>
    </message>
    <message>
        <source>All off</source>
        <translation>全部断开</translation>
    </message>
    <message>
        <source>Digital outputs</source>
        <translation>数字量输出</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>Rate, shared by all outputs</source>
        <translation>输出速率（各通道共用）</translation>
    </message>
    <message>
        <source>Reading the EEPROM</source>
        <translation>正在读取 EEPROM</translation>
    </message>
    <message>
        <source>EEPROM of %1</source>
        <translation>%1 的 EEPROM</translation>
    </message>
    <message>
        <source>Binary file</source>
        <translation>二进制文件</translation>
    </message>
    <message>
        <source>Save as text…</source>
        <translation>另存为文本…</translation>
    </message>
    <message>
        <source>Save as binary…</source>
        <translation>另存为二进制…</translation>
    </message>
    <message>
        <source>They apply at the next power-up. To get the factory settings back, short INIT* to GND and power up.</source>
        <translation>下次上电后生效。要恢复出厂设置，请短接 INIT* 与 GND 后上电。</translation>
    </message>
    <message>
        <source>Open web page</source>
        <translation>打开模块网页</translation>
    </message>
    <message>
        <source>A simulated module has no web page.</source>
        <translation>仿真模块没有网页。</translation>
    </message>
    <message>
        <source>Show EEPROM…</source>
        <translation>查看 EEPROM…</translation>
    </message>
    <message>
        <source>Network settings</source>
        <translation>网络参数</translation>
    </message>
    <message>
        <source>Response time</source>
        <translation>响应时间</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>请求数</translation>
    </message>
    <message>
        <source>Timeouts</source>
        <translation>超时次数</translation>
    </message>
    <message>
        <source>Bad checksums</source>
        <translation>校验错误</translation>
    </message>
    <message>
        <source>Stray bytes</source>
        <translation>杂散字节</translation>
    </message>
    <message>
        <source>Late replies</source>
        <translation>迟到应答</translation>
    </message>
    <message>
        <source>This module</source>
        <translation>本模块</translation>
    </message>
    <message>
        <source>Whole line</source>
        <translation>整条线路</translation>
    </message>
    <message>
        <source>Diagnosis</source>
        <translation>诊断</translation>
    </message>
    <message>
        <source>Reset counts</source>
        <translation>计数清零</translation>
    </message>
    <message>
        <source>No trouble has been seen.</source>
        <translation>未发现异常。</translation>
    </message>
    <message>
        <source>The program checks that the address is free, then follows the module there.</source>
        <translation>程序会先确认新地址未被占用，修改后自动跟随模块。</translation>
    </message>
    <message>
        <source>Serial settings</source>
        <translation>串口参数</translation>
    </message>
    <message>
        <source>Overheat</source>
        <translation>超温</translation>
    </message>
    <message>
        <source>Break the sensor wire</source>
        <translation>传感器断线</translation>
    </message>
    <message>
        <source>Pull the cable</source>
        <translation>拔掉线缆</translation>
    </message>
    <message>
        <source>Cycle the power</source>
        <translation>重新上电</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>还原</translation>
    </message>
    <message>
        <source>Any PLC or other master will lose this module until it is given the new settings too.</source>
        <translation>PLC 等其他主站在改用新参数之前将无法访问该模块。</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>写入</translation>
    </message>
    <message>
        <source>Feed it from this program</source>
        <translation>由本程序喂狗</translation>
    </message>
    <message>
        <source>Use this module</source>
        <translation>使用这个模块</translation>
    </message>
    <message>
        <source>Registers</source>
        <translation>寄存器</translation>
    </message>
    <message>
        <source>Communication</source>
        <translation>通信</translation>
    </message>
    <message>
        <source>Safety</source>
        <translation>安全</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>更多设置</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>接线</translation>
    </message>
    <message>
        <source>The watchdog has tripped. Clear it on the Safety tab.</source>
        <translation>看门狗已超时，请到“安全”页清除。</translation>
    </message>
    <message>
        <source>Run a sequence on %1</source>
        <translation>在 %1 上运行输出序列</translation>
    </message>
    <message>
        <source>Sequence…</source>
        <translation>序列…</translation>
    </message>
    <message>
        <source>%1, percent of span</source>
        <translation>%1，量程百分比</translation>
    </message>
    <message>
        <source>Set %1 to %2 %</source>
        <translation>将 %1 设为 %2 %</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>写入中…</translation>
    </message>
    <message>
        <source>Stored setpoint, not measured</source>
        <translation>设定值，非实测</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清除</translation>
    </message>
    <message>
        <source>Enter writes the value; Esc puts it back.</source>
        <translation>按回车写入，按 Esc 还原。</translation>
    </message>
    <message>
        <source>42 or 0x2A</source>
        <translation>42 或 0x2A</translation>
    </message>
    <message>
        <source>Raw code</source>
        <translation>原始码值</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>数据区</translation>
    </message>
    <message>
        <source>Value to write</source>
        <translation>写入值</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>读取</translation>
    </message>
    <message>
        <source>Choose a table and an address, then press Read.</source>
        <translation>请选择数据区和地址，然后点击“读取”。</translation>
    </message>
    <message>
        <source>Write %1 to %2? Nothing checks what that means to the device.</source>
        <translation>将 %1 写入%2？程序不会检查它对设备意味着什么。</translation>
    </message>
    <message>
        <source>Stale</source>
        <translation>已失效</translation>
    </message>
    <message>
        <source>Read the settings again</source>
        <translation>重新读取参数</translation>
    </message>
    <message>
        <source>Emergency on %1</source>
        <translation>由 %1 触发紧急输出</translation>
    </message>
    <message>
        <source>Stop feeding</source>
        <translation>停止喂狗</translation>
    </message>
    <message>
        <source>While this program feeds it, the watchdog cannot notice a dead PLC.</source>
        <translation>本程序喂狗期间，看门狗无法发现 PLC 故障。</translation>
    </message>
    <message>
        <source>The module sets “restarted” at every power-up. Clear it, and the next restart will show.</source>
        <translation>模块每次上电都会置位“已重启”。清除后，下次重启即可被发现。</translation>
    </message>
    <message>
        <source>Watchdog</source>
        <translation>看门狗</translation>
    </message>
    <message>
        <source>The module resets after this long without traffic; 0 is off. Any poll restarts the time, this program&apos;s too.</source>
        <translation>通信中断达到该时间，模块即复位；0 表示关闭。任何轮询（包括本程序的）都会重新计时。</translation>
    </message>
    <message>
        <source>Loss of communication</source>
        <translation>通信中断保护</translation>
    </message>
    <message>
        <source>Broken wire?</source>
        <translation>断线？</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>差异</translation>
    </message>
    <message>
        <source>Write these values</source>
        <translation>写入这些值</translation>
    </message>
    <message>
        <source>Compare and restore</source>
        <translation>比较与恢复</translation>
    </message>
    <message>
        <source>Copy settings</source>
        <translation>复制参数</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Compare again</source>
        <translation>重新比较</translation>
    </message>
    <message>
        <source>Reading the settings</source>
        <translation>正在读取参数</translation>
    </message>
    <message>
        <source>Some modules could not be compared, and will be left alone.</source>
        <translation>部分模块无法比较，不会对它们作任何改动。</translation>
    </message>
    <message>
        <source>Writing the settings</source>
        <translation>正在写入参数</translation>
    </message>
    <message>
        <source>Not everything was written. The notes above say what was.</source>
        <translation>未能全部写入，已写入的内容见上方备注。</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Add a module</source>
        <translation>添加模块</translation>
    </message>
    <message>
        <source>This changes only how the program reaches the module. Its own settings are on the Communication tab.</source>
        <translation>这里只改变程序连接模块的方式。模块自身的参数请在“通信”页修改。</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>连接方式</translation>
    </message>
    <message>
        <source>Process value at 0 %</source>
        <translation>0 % 对应的工程量</translation>
    </message>
    <message>
        <source>Process value at 100 %</source>
        <translation>100 % 对应的工程量</translation>
    </message>
    <message>
        <source>Name and tags</source>
        <translation>名称和位号</translation>
    </message>
    <message>
        <source>The plant has no other %1.</source>
        <translation>工程中没有其他 %1。</translation>
    </message>
    <message>
        <source>Add the modules to copy to first.</source>
        <translation>请先添加要复制到的模块。</translation>
    </message>
    <message>
        <source>Copy the settings of %1 to:</source>
        <translation>将 %1 的参数复制到：</translation>
    </message>
    <message>
        <source>Tick at least one.</source>
        <translation>请至少勾选一个。</translation>
    </message>
    <message>
        <source>The task that is running on it stops.</source>
        <translation>正在执行的任务将停止。</translation>
    </message>
    <message>
        <source>Plant file</source>
        <translation>工程文件</translation>
    </message>
    <message>
        <source>The recording will stop.</source>
        <translation>记录将停止。</translation>
    </message>
    <message>
        <source>The plant has changes that are not saved.</source>
        <translation>工程有尚未保存的更改。</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>串口</translation>
    </message>
    <message>
        <source>Backup file</source>
        <translation>备份文件</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>备份</translation>
    </message>
    <message>
        <source>Backed up.</source>
        <translation>已备份。</translation>
    </message>
    <message>
        <source>No settings have been saved yet.</source>
        <translation>尚未保存任何参数。</translation>
    </message>
    <message>
        <source>Make a backup first.</source>
        <translation>请先备份。</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>正在导出</translation>
    </message>
    <message>
        <source>Register sheet</source>
        <translation>寄存器表</translation>
    </message>
    <message>
        <source>Replace %1</source>
        <translation>更换 %1</translation>
    </message>
    <message>
        <source>Connect the new module</source>
        <translation>接入新模块</translation>
    </message>
    <message>
        <source>Check what it will be given</source>
        <translation>核对将要写入的参数</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>Looking for the new module</source>
        <translation>正在查找新模块</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>串口</translation>
    </message>
    <message>
        <source>Ethernet, gateway or device server</source>
        <translation>以太网、网关或串口服务器</translation>
    </message>
    <message>
        <source>Sum check</source>
        <translation>和校验</translation>
    </message>
    <message>
        <source>Identify it</source>
        <translation>自动识别</translation>
    </message>
    <message>
        <source>Try 1, 0 and 255</source>
        <translation>依次尝试 1、0、255</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>串口</translation>
    </message>
    <message>
        <source>Host</source>
        <translation>主机</translation>
    </message>
    <message>
        <source>Data, parity, stop</source>
        <translation>数据格式</translation>
    </message>
    <message>
        <source>Timeout</source>
        <translation>超时时间</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Choose where to look, then press Search. Only reads are sent.</source>
        <translation>请选择搜索范围，然后点击“搜索”。搜索只发送读请求。</translation>
    </message>
    <message>
        <source>Add selected</source>
        <translation>添加所选</translation>
    </message>
    <message>
        <source>Add all</source>
        <translation>全部添加</translation>
    </message>
    <message>
        <source>Search for modules</source>
        <translation>搜索模块</translation>
    </message>
    <message>
        <source>In the plant</source>
        <translation>已在工程中</translation>
    </message>
    <message>
        <source>Patient: wait at each address, for radio links and gateways</source>
        <translation>慢速搜索：在每个地址上等待，适用于无线链路和网关</translation>
    </message>
    <message>
        <source>Serial ports</source>
        <translation>串口</translation>
    </message>
    <message>
        <source>A port that is not listed</source>
        <translation>未列出的串口</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>刷新</translation>
    </message>
    <message>
        <source>Modbus RTU and computer link</source>
        <translation>Modbus RTU 和计算机链接</translation>
    </message>
    <message>
        <source>Addresses</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>All, or a list such as 1-32</source>
        <translation>全部，或 1-32 这样的列表</translation>
    </message>
    <message>
        <source>Thorough: also Modbus ASCII and every computer-link format</source>
        <translation>全面搜索：包括 Modbus ASCII 和所有计算机链接格式</translation>
    </message>
    <message>
        <source>IP range</source>
        <translation>IP 范围</translation>
    </message>
    <message>
        <source>One address, a.b.c.d-e or a.b.c.d/n. Add :PORT if it is not 502.</source>
        <translation>单个地址、a.b.c.d-e 或 a.b.c.d/n。端口不是 502 时请加上“:端口”。</translation>
    </message>
    <message>
        <source>Only behind a gateway or device server, as in 1-32</source>
        <translation>仅用于网关或串口服务器后的模块，如 1-32</translation>
    </message>
    <message>
        <source>Plug in an adapter, then press Refresh.</source>
        <translation>请插入转换器，然后点击“刷新”。</translation>
    </message>
    <message>
        <source>Tick at least one port, baud rate and parity.</source>
        <translation>串口、波特率和校验方式请各至少勾选一项。</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>使用手册</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目录</translation>
    </message>
    <message>
        <source>It is not affiliated with the modules&apos; maker, and has not been tried on real modules.</source>
        <translation>本软件与模块厂家无关，且未在真实模块上试用过。</translation>
    </message>
    <message>
        <source>Free software under the GNU GPL, version 3 or later, with no warranty. It uses Qt %1 and QCustomPlot.</source>
        <translation>本软件是遵循 GNU GPL 第 3 版或更高版本的自由软件，不提供任何担保。使用了 Qt %1 和 QCustomPlot。</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>筛选</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Connections, outages and trips will be listed here.</source>
        <translation>连接、掉线和看门狗超时等事件会列在这里。</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>变更</translation>
    </message>
    <message>
        <source>Every write to a module will be listed here.</source>
        <translation>对模块的每次写入都会列在这里。</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>含义</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>字节</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>报文</translation>
    </message>
    <message>
        <source>Frames will be listed here once a module is added or searched for.</source>
        <translation>添加或搜索模块后，通信报文会列在这里。</translation>
    </message>
    <message>
        <source>Unsaved plant</source>
        <translation>未保存的工程</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>New plant</source>
        <translation>新建工程</translation>
    </message>
    <message>
        <source>Open a plant…</source>
        <translation>打开工程…</translation>
    </message>
    <message>
        <source>Recent plants</source>
        <translation>最近的工程</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>试用演示</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>Register sheet…</source>
        <translation>寄存器表…</translation>
    </message>
    <message>
        <source>&amp;Plant</source>
        <translation>工程(&amp;P)</translation>
    </message>
    <message>
        <source>Search for modules…</source>
        <translation>搜索模块…</translation>
    </message>
    <message>
        <source>Add a module…</source>
        <translation>添加模块…</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Recent connections</source>
        <translation>最近的连接</translation>
    </message>
    <message>
        <source>Back up all modules</source>
        <translation>备份全部模块</translation>
    </message>
    <message>
        <source>Compare and restore all…</source>
        <translation>比较与恢复全部模块…</translation>
    </message>
    <message>
        <source>Stop all running tasks</source>
        <translation>停止所有正在执行的任务</translation>
    </message>
    <message>
        <source>Poll every</source>
        <translation>轮询间隔</translation>
    </message>
    <message>
        <source>Monitor only</source>
        <translation>仅监视</translation>
    </message>
    <message>
        <source>&amp;Module</source>
        <translation>模块(&amp;M)</translation>
    </message>
    <message>
        <source>Name and tags…</source>
        <translation>名称和位号…</translation>
    </message>
    <message>
        <source>Connection…</source>
        <translation>连接方式…</translation>
    </message>
    <message>
        <source>Back up to the plant</source>
        <translation>备份到工程</translation>
    </message>
    <message>
        <source>Back up to a file…</source>
        <translation>备份到文件…</translation>
    </message>
    <message>
        <source>Compare and restore…</source>
        <translation>比较与恢复…</translation>
    </message>
    <message>
        <source>Restore from a file…</source>
        <translation>从文件恢复…</translation>
    </message>
    <message>
        <source>Copy settings to others…</source>
        <translation>复制参数到其他模块…</translation>
    </message>
    <message>
        <source>Replace module…</source>
        <translation>更换模块…</translation>
    </message>
    <message>
        <source>Calibrate…</source>
        <translation>校准…</translation>
    </message>
    <message>
        <source>Remove from the plant</source>
        <translation>从工程中移除</translation>
    </message>
    <message>
        <source>Remove %1, with its tags and saved settings?</source>
        <translation>移除 %1 及其位号和已保存的参数？</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>&amp;Trend</source>
        <translation>趋势(&amp;T)</translation>
    </message>
    <message>
        <source>Show the trend</source>
        <translation>显示趋势图</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>趋势</translation>
    </message>
    <message>
        <source>Record the trend&apos;s points</source>
        <translation>记录趋势图中的点位</translation>
    </message>
    <message>
        <source>Open a recording…</source>
        <translation>打开记录文件…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>System colours</source>
        <translation>跟随系统配色</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>Save a diagnostic file…</source>
        <translation>保存诊断文件…</translation>
    </message>
    <message>
        <source>Open the data folder</source>
        <translation>打开数据文件夹</translation>
    </message>
    <message>
        <source>About DAM Studio</source>
        <translation>关于 DAM Studio</translation>
    </message>
    <message>
        <source>%1 of %2 online</source>
        <translation>在线 %1 / %2</translation>
    </message>
    <message>
        <source>Demo: simulated modules</source>
        <translation>演示：仿真模块</translation>
    </message>
    <message>
        <source>Monitor only: writes are blocked</source>
        <translation>仅监视：已禁止写入</translation>
    </message>
    <message>
        <source>Watchdogs being fed: %1</source>
        <translation>正在喂狗的模块：%1</translation>
    </message>
    <message>
        <source>Recording %1: %2 rows</source>
        <translation>正在记录 %1：%2 行</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Open a plant</source>
        <translation>打开工程</translation>
    </message>
    <message>
        <source>Nothing is sent until you name a port or a host, and nothing is written until you change a value.</source>
        <translation>指定串口或主机之前不会发送任何数据，修改数值之前不会写入任何内容。</translation>
    </message>
    <message>
        <source>Sequence on %1</source>
        <translation>输出序列：%1</translation>
    </message>
    <message>
        <source>Table from a CSV file</source>
        <translation>CSV 文件中的表格</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>波形</translation>
    </message>
    <message>
        <source>From</source>
        <translation>起始值</translation>
    </message>
    <message>
        <source>To</source>
        <translation>目标值</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>循环次数</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>At the end</source>
        <translation>结束后</translation>
    </message>
    <message>
        <source>After Stop or a fault</source>
        <translation>停止或故障后</translation>
    </message>
    <message>
        <source>Choose a file with a time in seconds and a value on each row.</source>
        <translation>请选择文件，其中每行是时间（秒）和数值。</translation>
    </message>
    <message>
        <source>%1 steps in %2. Nothing is written until you press Start.</source>
        <translation>共 %1 步，历时 %2。点击“开始”之前不会写入。</translation>
    </message>
    <message>
        <source>The sequence is moving the output.</source>
        <translation>序列正在改变输出。</translation>
    </message>
    <message>
        <source>The sequence was stopped.</source>
        <translation>序列已停止。</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>重启</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均值</translation>
    </message>
    <message>
        <source>Slope per second</source>
        <translation>每秒变化率</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>停止记录</translation>
    </message>
    <message>
        <source>Record these points…</source>
        <translation>记录这些点位…</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>标记线</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>显示全部</translation>
    </message>
    <message>
        <source>Back to live</source>
        <translation>回到实时</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Tick the points to plot.</source>
        <translation>请勾选要绘制的点位。</translation>
    </message>
    <message>
        <source>Drag to pan, and use the wheel to zoom. Keys: ← → cursor, Page Up and Page Down pan, + − zoom, A and B set the markers.</source>
        <translation>拖动可平移，滚轮可缩放。按键：← → 移动光标，Page Up、Page Down 平移，+ − 缩放，A、B 放置标记线。</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Picture as PNG…</source>
        <translation>图片（PNG）…</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>PNG 图片</translation>
    </message>
    <message>
        <source>Picture as PDF…</source>
        <translation>图片（PDF）…</translation>
    </message>
    <message>
        <source>Visible data as CSV…</source>
        <translation>可见数据（CSV）…</translation>
    </message>
    <message>
        <source>Cursor at %1</source>
        <translation>光标 %1</translation>
    </message>
    <message>
        <source>No point is chosen.</source>
        <translation>未选择点位。</translation>
    </message>
    <message>
        <source>Tick the points to record in the trend.</source>
        <translation>请在趋势图中勾选要记录的点位。</translation>
    </message>
    <message>
        <source>Opening the recording</source>
        <translation>正在打开记录文件</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>站号</translation>
    </message>
    <message>
        <source>With the power off, open J1 and J2. On SW1, set these to ON and the rest to OFF: %1. ON stands for 0.</source>
        <translation>断电后断开 J1 和 J2。将 SW1 的第 %1 位拨到 ON，其余拨到 OFF。ON 表示 0。</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>open</source>
        <translation>断开</translation>
    </message>
    <message>
        <source>Terminals</source>
        <translation>端子</translation>
    </message>
    <message>
        <source>Station and baud rate</source>
        <translation>站号和波特率</translation>
    </message>
    <message>
        <source>Limits, jumpers and factory reset</source>
        <translation>负载限制、跳线和恢复出厂设置</translation>
    </message>
    <message>
        <source>No manual states these, and nothing has been tried on a real module. A star marks what rests on them.</source>
        <translation>以下内容手册均未说明，也未在真实模块上验证过。依赖这些假设的项目标有星号。</translation>
    </message>
    <message>
        <source>* %1 To confirm: %2</source>
        <translation>* %1确认方法：%2</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>假设</translation>
    </message>
    <message>
        <source>Demo</source>
        <translation>演示</translation>
    </message>
    <message>
        <source>The point or comma in the number on line %1 may group thousands, so the number could be a thousand times larger.</source>
        <translation>第 %1 行数字中的点或逗号可能是千位分隔符，数值可能相差一千倍。</translation>
    </message>
    <message>
        <source>The row has no time, so it may be a total.</source>
        <translation>该行没有时间，可能是合计行。</translation>
    </message>
    <message>
        <source>%1 does not follow its setpoint now. %2 in force: %3</source>
        <translation>%1 目前不跟随设定值。%2生效中：%3</translation>
    </message>
    <message>
        <source>Another program has changed %1, and saving will overwrite its changes. To keep both, cancel and choose File &gt; Save as.</source>
        <translation>%1 已被其他程序改动，保存将覆盖这些改动。如需两份都保留，请取消后选择“文件 &gt; 另存为”。</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>覆盖</translation>
    </message>
    <message>
        <source>%1 is a file of another kind, so it is not replaced.</source>
        <translation>%1 是其他类型的文件，不予覆盖。</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>请换一个文件名。</translation>
    </message>
    <message>
        <source>Clear the trip, and have the watchdog fed or switch it off.</source>
        <translation>请清除超时标志，并安排喂狗或关闭看门狗。</translation>
    </message>
    <message>
        <source>Check whether the module has restarted, or another master sets it.</source>
        <translation>请检查模块是否重启过，或是否有其他主站在设置它。</translation>
    </message>
    <message>
        <source>%1 was not put back, since something else has set it to %2.</source>
        <translation>%1 已被其他原因改为 %2，因此未作恢复。</translation>
    </message>
    <message>
        <source>The watchdog&apos;s timeout is 0, so it may trip at once, fed or not, or never.</source>
        <translation>看门狗超时时间为 0：无论是否喂狗，它都可能立即动作，也可能永不动作。</translation>
    </message>
    <message>
        <source>The plant already uses %1 for %2: the two will clash.</source>
        <translation>工程中的 %2 已在使用 %1，两者会发生 IP 冲突。</translation>
    </message>
    <message>
        <source>%1 has been changed to %2 meanwhile, so the range was not switched.</source>
        <translation>%1 在此期间被改为 %2，因此未切换量程。</translation>
    </message>
    <message>
        <source>Waiting %1 s for the ramp to rest.</source>
        <translation>等待 %1 s，让输出按速率回到零位。</translation>
    </message>
    <message>
        <source>The output and its stored values are first parked at %1.</source>
        <translation>先将输出及各存储值置为 %1。</translation>
    </message>
    <message>
        <source>It passes through %1 on the way.</source>
        <translation>中途会经过 %1 量程。</translation>
    </message>
    <message>
        <source>At its rate, that takes up to %1 s.</source>
        <translation>按当前输出速率，最多需要 %1 s。</translation>
    </message>
    <message>
        <source>No code is at rest in both ranges, so the output will carry %1 for a moment.</source>
        <translation>两个量程没有共同的零位码值，因此输出会短暂变为 %1。</translation>
    </message>
    <message>
        <source>This module was being moved from %1 to %2, and now a module answers at each, so nothing was written.</source>
        <translation>该模块曾要从 %1 改到 %2，而现在两处都有模块应答，因此未写入任何内容。</translation>
    </message>
    <message>
        <source>If it is the second, give it that address here. If it is the first, discard the unfinished work.</source>
        <translation>若它在后一处，请改用该地址连接；若在前一处，请放弃未完成的操作。</translation>
    </message>
    <message>
        <source>Another run of DAM Studio or damctl is changing this module, so nothing was written.</source>
        <translation>另一个 DAM Studio 或 damctl 正在修改该模块，因此未写入任何内容。</translation>
    </message>
    <message>
        <source>a restore</source>
        <translation>参数恢复</translation>
    </message>
    <message>
        <source>a replacement</source>
        <translation>模块更换</translation>
    </message>
    <message>
        <source>a sequence</source>
        <translation>输出序列</translation>
    </message>
    <message>
        <source>a calibration</source>
        <translation>校准</translation>
    </message>
    <message>
        <source>a change of settings</source>
        <translation>参数修改</translation>
    </message>
    <message>
        <source>Unfinished work: %1, begun at %2, was cut off.</source>
        <translation>有未完成的操作：%2 开始的%1中途中断。</translation>
    </message>
    <message>
        <source>Still to be put back: %1.</source>
        <translation>尚待恢复：%1。</translation>
    </message>
    <message>
        <source>It was to set %1.</source>
        <translation>原定设置：%1。</translation>
    </message>
    <message>
        <source>The range of %1 has been changed meanwhile, and is now %2.</source>
        <translation>%1 的量程在此期间已被更改，现为 %2。</translation>
    </message>
    <message>
        <source>%1 holds no valid value, and is set to %2.</source>
        <translation>%1 的当前值无效，将设为 %2。</translation>
    </message>
    <message>
        <source>The work is unfinished. Running it again finishes it.</source>
        <translation>操作尚未完成，再执行一次即可完成。</translation>
    </message>
    <message>
        <source>Nothing else was written.</source>
        <translation>未写入其他内容。</translation>
    </message>
    <message>
        <source>Something has changed since the plan was shown, so nothing was written.</source>
        <translation>显示写入方案之后情况有变，因此未写入任何内容。</translation>
    </message>
    <message>
        <source>Check the new plan, then confirm it again.</source>
        <translation>请核对新的方案后重新确认。</translation>
    </message>
    <message>
        <source>The new plan: %1</source>
        <translation>新的方案：%1</translation>
    </message>
    <message>
        <source>Unfinished work has left the module&apos;s settings half changed.</source>
        <translation>有操作未完成，模块的参数只改了一部分。</translation>
    </message>
    <message>
        <source>Finish or discard that work, then back up again.</source>
        <translation>请先完成或放弃该操作，再重新备份。</translation>
    </message>
    <message>
        <source>The earlier file is kept as %1.</source>
        <translation>原文件已保留为 %1。</translation>
    </message>
    <message>
        <source>Begun, and not yet ended</source>
        <translation>已开始，尚未结束</translation>
    </message>
    <message>
        <source>%1; stopped early</source>
        <translation>%1；提前停止</translation>
    </message>
    <message>
        <source>%1; ended by a fault</source>
        <translation>%1；因故障结束</translation>
    </message>
    <message>
        <source>another program is saving it</source>
        <translation>其他程序正在保存该文件</translation>
    </message>
    <message>
        <source>The lines on %1 and %2 would both be on %3.</source>
        <translation>%1 和 %2 两条线路都会使用 %3。</translation>
    </message>
    <message>
        <source>Give each line a port of its own.</source>
        <translation>请为每条线路指定不同的串口。</translation>
    </message>
    <message>
        <source>Another program has renamed, moved or removed %1 in the plant file meanwhile, so the file is left as it is.</source>
        <translation>其他程序在此期间重命名、移动或删除了工程文件中的 %1，因此文件保持不变。</translation>
    </message>
    <message>
        <source>Check the file, then run this again.</source>
        <translation>请检查文件后重新执行。</translation>
    </message>
    <message>
        <source>This computer has no file for the model “%1”. The module&apos;s settings stay in the plant file.</source>
        <translation>本机没有型号“%1”的型号文件。该模块的参数仍保留在工程文件中。</translation>
    </message>
    <message>
        <source>Put the model&apos;s file in %1, and start the program again.</source>
        <translation>请将型号文件放入 %1，然后重新启动程序。</translation>
    </message>
    <message>
        <source>A simulated module is looked for only at simulated places.</source>
        <translation>仿真模块只会在仿真的串口和地址上查找。</translation>
    </message>
    <message>
        <source>The module at %1 is another unit: its serial number is %2, not %3.</source>
        <translation>%1 上是另一台模块：其序列号为 %2，而不是 %3。</translation>
    </message>
    <message>
        <source>Two devices may have that IP. Disconnect the other one.</source>
        <translation>可能有两台设备使用该 IP，请断开另一台。</translation>
    </message>
    <message>
        <source>Give that module another IP first, or the new one on its web page.</source>
        <translation>请先更改该模块的 IP，或在新模块的网页上更改新模块的 IP。</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>模块更换</translation>
    </message>
    <message>
        <source>To be written: %1.</source>
        <translation>将写入：%1。</translation>
    </message>
    <message>
        <source>Finished.</source>
        <translation>已完成。</translation>
    </message>
    <message>
        <source>The unfinished work is discarded, and the module is left as it is.</source>
        <translation>已放弃未完成的操作，模块保持现状。</translation>
    </message>
    <message>
        <source>These settings differ from the earlier backup, which this one replaces.</source>
        <translation>以下参数与被本次替换的原备份不同。</translation>
    </message>
    <message>
        <source>The plant file does not know that %1 is now at %2.</source>
        <translation>%1 现位于 %2，但工程文件尚未更新。</translation>
    </message>
    <message>
        <source>The plant file now has %1 at %2.</source>
        <translation>工程文件已更新：%1 位于 %2。</translation>
    </message>
    <message>
        <source>%1 may now be at %2.</source>
        <translation>%1 现在可能位于 %2。</translation>
    </message>
    <message>
        <source>%1 was given the IP %2. “damctl finish” looks for it there.</source>
        <translation>%1 的 IP 已改为 %2。可用“damctl finish”到该地址查找。</translation>
    </message>
    <message>
        <source>“damctl finish” finishes the unfinished work on %1, and with --discard forgets it.</source>
        <translation>可用“damctl finish”完成 %1 上未完成的操作；加 --discard 则放弃。</translation>
    </message>
    <message>
        <source>Nothing is unfinished.</source>
        <translation>没有未完成的操作。</translation>
    </message>
    <message>
        <source>Forget it, and leave the module as it is</source>
        <translation>放弃该操作，模块保持现状</translation>
    </message>
    <message>
        <source>Finish work that an earlier run left unfinished</source>
        <translation>完成上次运行遗留的操作</translation>
    </message>
    <message>
        <source>Give --new-port or --new-host.</source>
        <translation>请只指定 --new-port 和 --new-host 中的一个。</translation>
    </message>
    <message>
        <source>No plant file is named.</source>
        <translation>未指定工程文件。</translation>
    </message>
    <message>
        <source>Looking for the new module at %1.</source>
        <translation>正在 %1 查找新模块。</translation>
    </message>
    <message>
        <source>The same for an Ethernet module (default: its factory IP)</source>
        <translation>新以太网模块的地址（默认：出厂 IP）</translation>
    </message>
    <message>
        <source>Its address (default: the factory&apos;s)</source>
        <translation>新模块的站地址（默认：出厂地址）</translation>
    </message>
    <message>
        <source>Give a new module a dead one&apos;s settings and address</source>
        <translation>把故障模块的参数和地址写入新模块</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>校准</translation>
    </message>
    <message>
        <source>Unfinished</source>
        <translation>未完成</translation>
    </message>
    <message>
        <source>Nothing is left to write: it was done, or something else has set it since.</source>
        <translation>已无需写入：操作已经完成，或相关值此后已被更改。</translation>
    </message>
    <message>
        <source>Finish it…</source>
        <translation>继续完成…</translation>
    </message>
    <message>
        <source>Discard…</source>
        <translation>放弃…</translation>
    </message>
    <message>
        <source>Look at its new IP, %1</source>
        <translation>到新 IP %1 查找</translation>
    </message>
    <message>
        <source>Forget the unfinished work? The module stays as it is, perhaps with an output parked or an alarm disarmed.</source>
        <translation>要放弃未完成的操作吗？模块将保持现状，输出可能仍停在零位，报警联动也可能仍未启用。</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>放弃</translation>
    </message>
    <message>
        <source>Writing a register</source>
        <translation>写寄存器</translation>
    </message>
    <message>
        <source>Feed the watchdog from this program</source>
        <translation>由本程序喂狗</translation>
    </message>
    <message>
        <source>This computer lacks %1. Keep that name to wait for its adapter.</source>
        <translation>本机没有 %1。保留该名称即可等待其转换器接入。</translation>
    </message>
    <message>
        <source>These settings differ from the saved ones. Replace the saved ones with the modules&apos; own? The earlier file will be kept beside the new one.</source>
        <translation>以下参数与已保存的不同。要用模块当前的参数替换已保存的参数吗？原文件会保留在新文件旁边。</translation>
    </message>
    <message>
        <source>Choose the port that each line is on. The choice is remembered on this computer; the plant file keeps its own names.</source>
        <translation>请选择每条线路所在的串口。所作选择保存在本机，工程文件仍使用原来的名称。</translation>
    </message>
    <message>
        <source>Ports…</source>
        <translation>串口…</translation>
    </message>
    <message>
        <source>Looking for the module</source>
        <translation>正在查找模块</translation>
    </message>
    <message>
        <source>The file has changed. Check the new preview, then press Start again.</source>
        <translation>文件已更改。请核对新的预览，然后再按“开始”。</translation>
    </message>
    <message>
        <source>It is driving, feeding or recording a module.</source>
        <translation>正在驱动模块输出、喂狗或记录数据。</translation>
    </message>
    <message>
        <source>This puts right what was left unfinished: %1.</source>
        <translation>处理上次遗留的内容：%1。</translation>
    </message>
    <message>
        <source>The device server speaks telnet or RFC 2217, which alters the bytes. Set it to raw TCP, or use its raw port.</source>
        <translation>串口服务器工作在 telnet 或 RFC 2217 模式，会改动数据字节。请改为 TCP 透传模式，或使用其透传端口。</translation>
    </message>
    <message>
        <source>Check the gateway&apos;s table of addresses, and raise its own timeout for the serial side. For an Ethernet module, use the unit id that it answers with.</source>
        <translation>请检查网关的地址映射表，并加大网关串口侧的超时时间。若是以太网模块，请使用它应答时所用的单元标识。</translation>
    </message>
    <message>
        <source>Such a reply could belong to any request, so it is not used. Update the device&apos;s firmware, or set it to transparent mode and choose Modbus RTU.</source>
        <translation>无法判断这种应答属于哪个请求，因此不予采用。请升级设备固件，或将其设为透传模式并选择 Modbus RTU。</translation>
    </message>
    <message>
        <source>Some replies come from another unit id.</source>
        <translation>部分应答来自其他单元标识。</translation>
    </message>
    <message>
        <source>Some replies carry a wrong transaction id.</source>
        <translation>部分应答的事务标识不正确。</translation>
    </message>
    <message>
        <source>The gateway answers, but says that the module does not answer it. Check the module&apos;s address and power, and the gateway&apos;s serial settings.</source>
        <translation>网关有应答，但报告模块没有响应。请检查模块的地址和电源，以及网关的串口参数。</translation>
    </message>
    <message>
        <source>A request for %1 was answered by unit %2, so the reply is not used.</source>
        <translation>发往 %1 的请求由单元 %2 应答，该应答不予采用。</translation>
    </message>
    <message>
        <source>The reply from %1 carries a wrong transaction id.</source>
        <translation>%1 的应答事务标识不正确。</translation>
    </message>
    <message>
        <source>Two replies came from %1, and either may be meant for another master.</source>
        <translation>从 %1 收到两个应答，无法判断哪个是发给其他主站的。</translation>
    </message>
    <message>
        <source>%1 carries traffic that this program did not ask for: another master, such as a PLC or a second client, is on the line. Its replies can be taken for ours, so stop or disconnect it.</source>
        <translation>%1 上出现了本程序未请求的报文：线路上有其他主站（如 PLC 或另一个客户端）。发给它的应答可能被误收，请将其停止或断开。</translation>
    </message>
    <message>
        <source>%1 (process %2)</source>
        <translation>%1（进程 %2）</translation>
    </message>
    <message>
        <source>Close %1.</source>
        <translation>请关闭 %1。</translation>
    </message>
    <message>
        <source>Only its owner may use it. Have a udev rule, or the program that makes the port, give it to the group dialout.</source>
        <translation>只有其属主可以使用。请通过 udev 规则或创建该串口的程序，把它的属组改为 dialout。</translation>
    </message>
    <message>
        <source>The driver of %1 cannot switch RTS in that way.</source>
        <translation>%1 的驱动程序不支持这种 RTS 控制方式。</translation>
    </message>
    <message>
        <source>Leave RTS high, and use an adapter that turns round by itself.</source>
        <translation>请让 RTS 保持高电平，并改用能自动切换收发方向的转换器。</translation>
    </message>
    <message>
        <source>Rest after each reply, for a device that is deaf meanwhile</source>
        <translation>每次应答后的等待时间，用于应答后短时间不接收的设备</translation>
    </message>
    <message>
        <source>Quiet time after connecting, for a slow gateway</source>
        <translation>连接后的等待时间，用于就绪较慢的网关</translation>
    </message>
    <message>
        <source>Always high</source>
        <translation>始终为高</translation>
    </message>
    <message>
        <source>Always low</source>
        <translation>始终为低</translation>
    </message>
    <message>
        <source>High while sending</source>
        <translation>发送时为高</translation>
    </message>
    <message>
        <source>The file is not Unicode, and was read as %1. If its words look wrong, save it as UTF-8.</source>
        <translation>该文件不是 Unicode 编码，已按 %1 读取。若文字显示不正常，请另存为 UTF-8。</translation>
    </message>
    <message>
        <source>It has no column of times, such as “elapsed (s)”, so it is not a recording.</source>
        <translation>其中没有“elapsed (s)”之类的时间列，不是记录文件。</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>“%1”</translation>
    </message>
    <message>
        <source>Head the column that is to be played “value (%1)”.</source>
        <translation>请把要输出的那一列的表头写成“value (%1)”。</translation>
    </message>
    <message>
        <source>Each of %1 could be the value.</source>
        <translation>无法判断 %1 中哪一列是输出值。</translation>
    </message>
    <message>
        <source>The heading %1 is not that of a value.</source>
        <translation>表头 %1 不是数值列的表头。</translation>
    </message>
    <message>
        <source>The column “%1” is in %2, which is not a unit for %3 at %4.</source>
        <translation>“%1”列的单位是 %2，不适用于量程为 %4 的 %3。</translation>
    </message>
    <message>
        <source>Give the values in one of %1, and put that unit in the heading, in brackets.</source>
        <translation>请用 %1 之一给出数值，并把单位写在表头的括号中。</translation>
    </message>
    <message>
        <source>The column “%1” does not follow the values.</source>
        <translation>“%1”列没有紧跟在数值列之后。</translation>
    </message>
    <message>
        <source>Put the unit in the column&apos;s heading, in brackets.</source>
        <translation>请把单位写在该列表头的括号中。</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>第 %1 列</translation>
    </message>
    <message>
        <source>Durations are from %1, in %2.</source>
        <translation>时长取自%1，单位 %2。</translation>
    </message>
    <message>
        <source>Times are from %1, in %2.</source>
        <translation>时间取自%1，单位 %2。</translation>
    </message>
    <message>
        <source>Values are from %1, in %2.</source>
        <translation>数值取自%1，单位 %2。</translation>
    </message>
    <message>
        <source>Values are from %1, in each row&apos;s own unit.</source>
        <translation>数值取自%1，单位按各行所注。</translation>
    </message>
    <message>
        <source>Not used: %1.</source>
        <translation>未使用：%1。</translation>
    </message>
    <message>
        <source>Times count from the start, so the first step comes only after %1 h.</source>
        <translation>时间从启动时算起，第一步要在 %1 小时后才执行。</translation>
    </message>
    <message>
        <source>“%1” could be minutes or hours.</source>
        <translation>“%1”既可能是分:秒，也可能是时:分。</translation>
    </message>
    <message>
        <source>Write h:mm:ss, or head the column “time (mm:ss)” or “time (h:mm)”.</source>
        <translation>请写成 h:mm:ss，或把表头写成“时间(mm:ss)”或“时间(h:mm)”。</translation>
    </message>
    <message>
        <source>The duration “%1” is zero, or takes the sequence past 30 days.</source>
        <translation>时长“%1”为零，或使序列总长超过 30 天。</translation>
    </message>
    <message>
        <source>Count times from the start, and give each once. If they are durations, head the column “duration”.</source>
        <translation>时间应从起点算起且不重复。若该列是每步的时长，请把表头写成“时长”。</translation>
    </message>
    <message>
        <source>The time “%1” is not where the duration of the row before ends.</source>
        <translation>时间“%1”与上一行的时间加时长不符。</translation>
    </message>
    <message>
        <source>Make the two columns agree, or remove one.</source>
        <translation>请使两列一致，或删除其中一列。</translation>
    </message>
    <message>
        <source>The heading “%1” is not understood.</source>
        <translation>无法识别表头“%1”。</translation>
    </message>
    <message>
        <source>With decimal commas, separate the cells with semicolons. With more columns, give them headings.</source>
        <translation>若用逗号作小数点，请用分号分隔各列；若有更多列，请加上表头。</translation>
    </message>
    <message>
        <source>None of the headings %1 is known as a time or a duration.</source>
        <translation>表头 %1 都无法识别为时间或时长。</translation>
    </message>
    <message>
        <source>Each of %1 could be the time.</source>
        <translation>无法判断 %1 中哪一列是时间。</translation>
    </message>
    <message>
        <source>Head one column “time (s)” or “duration (s)”.</source>
        <translation>请把其中一列的表头写成“时间(s)”或“时长(s)”。</translation>
    </message>
    <message>
        <source>Write “time” or “duration”, and in brackets ms, s, min, h or h:mm:ss.</source>
        <translation>请写“时间”或“时长”，并在括号中注明 ms、s、min、h 或 h:mm:ss。</translation>
    </message>
    <message>
        <source>The title “%1” speaks of %2, but the column itself names no unit.</source>
        <translation>标题“%1”提到了 %2，但该列本身未注明单位。</translation>
    </message>
    <message>
        <source>“%1” has a percentage of the meter&apos;s range, but does not say which range.</source>
        <translation>“%1”含有仪表量程的百分比，但未说明是哪个量程。</translation>
    </message>
    <message>
        <source>Put the range first, as in 100mA:0.05%+0.005%.</source>
        <translation>请把量程写在前面，如 100mA:0.05%+0.005%。</translation>
    </message>
    <message>
        <source>Write 100mA:0.05%+0.005% for percent of reading plus percent of that range, or 0.01%+0.002 for percent of reading plus an offset.</source>
        <translation>读数百分比加量程百分比请写成 100mA:0.05%+0.005%；读数百分比加固定值请写成 0.01%+0.002。</translation>
    </message>
    <message>
        <source>%1 % of reading</source>
        <translation>%1 % 读数</translation>
    </message>
    <message>
        <source>%1 % of the %2 range</source>
        <translation>%1 % 量程（%2）</translation>
    </message>
    <message>
        <source>Record %1 is of another unit: %2.</source>
        <translation>记录 %1 属于另一台模块：%2。</translation>
    </message>
    <message>
        <source>Choose this unit&apos;s record. If it has moved, give its serial number.</source>
        <translation>请选择本模块的记录。若模块换了位置，请填写其序列号。</translation>
    </message>
    <message>
        <source>The reference has no accuracy for %1 at %2.</source>
        <translation>标准器没有适用于 %1（%2）的准确度。</translation>
    </message>
    <message>
        <source>Add one for a range of at least %1, or use another reference.</source>
        <translation>请添加不小于 %1 的量程的准确度，或改用其他标准器。</translation>
    </message>
    <message>
        <source>To measure a point again, type its number. To finish %1, press Enter.</source>
        <translation>如需重测某点，请输入其序号；直接按回车则结束 %1。</translation>
    </message>
    <message>
        <source>There is no point “%1”.</source>
        <translation>没有序号为“%1”的校准点。</translation>
    </message>
    <message>
        <source>The program read the reference over its remote interface.</source>
        <translation>标准器的读数由程序通过远程接口读取。</translation>
    </message>
    <message>
        <source>The technician read the reference and typed its readings in.</source>
        <translation>标准器的读数由校准员读取并手工录入。</translation>
    </message>
    <message>
        <source>The technician set the reference and confirmed each value, and the program read the module.</source>
        <translation>标准器由校准员设定并逐点确认，模块示值由程序读取。</translation>
    </message>
    <message>
        <source>Stated accuracy: %1.</source>
        <translation>标称准确度：%1。</translation>
    </message>
    <message>
        <source>Each channel was compared directly with the reference, after settling at each point.</source>
        <translation>各通道在每个校准点稳定后与标准器直接比较。</translation>
    </message>
    <message>
        <source>An output&apos;s nominal value is that of the code written.</source>
        <translation>输出的标称值为所写码值对应的值。</translation>
    </message>
    <message>
        <source>Percentages are of span.</source>
        <translation>百分数均相对于量程。</translation>
    </message>
    <message>
        <source>%1 is at the end of its range, so %2 is no reading.</source>
        <translation>%1 已到量程端点，%2 不能作为读数。</translation>
    </message>
    <message>
        <source>Check what is applied. If that is right, choose points further inside the range.</source>
        <translation>请检查施加的信号。若无误，请把校准点选得离端点远一些。</translation>
    </message>
    <message>
        <source>“%1” is not a port and its settings.</source>
        <translation>“%1”不是有效的串口及其参数。</translation>
    </message>
    <message>
        <source>Write it as COM4,9600,7E2.</source>
        <translation>请写成 COM4,9600,7E2 的形式。</translation>
    </message>
    <message>
        <source>Record %1 is void: %2</source>
        <translation>记录 %1 已作废：%2</translation>
    </message>
    <message>
        <source>Guard-banded acceptance needs the reference&apos;s accuracy. Unless that is known of the meter, the rule will be simple acceptance.</source>
        <translation>保护带判定需要标准器的准确度。若万用表的准确度未知，将改用简单判定。</translation>
    </message>
    <message>
        <source>Reference&apos;s serial number</source>
        <translation>标准器编号</translation>
    </message>
    <message>
        <source>real equipment</source>
        <translation>真实设备</translation>
    </message>
    <message>
        <source>the reference&apos;s accuracy</source>
        <translation>标准器的准确度</translation>
    </message>
    <message>
        <source>the reference&apos;s name</source>
        <translation>标准器名称</translation>
    </message>
    <message>
        <source>its traceability</source>
        <translation>溯源信息</translation>
    </message>
    <message>
        <source>a reference that is not overdue</source>
        <translation>在有效期内的标准器</translation>
    </message>
    <message>
        <source>the module&apos;s serial number</source>
        <translation>模块序列号</translation>
    </message>
    <message>
        <source>the laboratory</source>
        <translation>实验室</translation>
    </message>
    <message>
        <source>the customer</source>
        <translation>委托方</translation>
    </message>
    <message>
        <source>the conditions</source>
        <translation>环境条件</translation>
    </message>
    <message>
        <source>who authorised it</source>
        <translation>批准人</translation>
    </message>
    <message>
        <source>a finished run</source>
        <translation>完整的校准过程</translation>
    </message>
    <message>
        <source>This is a record and not a certificate, which would need: %1.</source>
        <translation>本文件是校准记录而非校准证书；出具证书还需要：%1。</translation>
    </message>
    <message>
        <source>Serial number %1 was checked today, in record %2. If this is another unit, type its number first.</source>
        <translation>序列号 %1 今天已校准过（记录 %2）。若这是另一台模块，请先输入它的序列号。</translation>
    </message>
    <message>
        <source>The reference has no name.</source>
        <translation>标准器没有名称。</translation>
    </message>
    <message>
        <source>Give it one that you will know it by.</source>
        <translation>请给它取一个便于辨认的名称。</translation>
    </message>
    <message>
        <source>“%1” does not say which quantity and range it is for.</source>
        <translation>“%1”未说明适用于哪个量和哪个量程。</translation>
    </message>
    <message>
        <source>The range %1 has two accuracies.</source>
        <translation>%1 量程有两个准确度。</translation>
    </message>
    <message>
        <source>Give each range once.</source>
        <translation>每个量程只写一次。</translation>
    </message>
    <message>
        <source>There is a reference named “%1” already.</source>
        <translation>已有名为“%1”的标准器。</translation>
    </message>
    <message>
        <source>No reference is saved as “%1”.</source>
        <translation>没有名为“%1”的标准器。</translation>
    </message>
    <message>
        <source>“damctl references” lists them.</source>
        <translation>可用“damctl references”列出全部标准器。</translation>
    </message>
    <message>
        <source>* Point %1 was measured again. Before that it read %2.</source>
        <translation>* 第 %1 点经过重测，此前的读数为 %2。</translation>
    </message>
    <message>
        <source>Applied (%1)</source>
        <translation>标准值（%1）</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>序号</translation>
    </message>
    <message>
        <source>Error (%1)</source>
        <translation>误差（%1）</translation>
    </message>
    <message>
        <source>Its serial settings can follow the port, as in COM4,9600,7E2.</source>
        <translation>串口参数可写在串口名之后，如 COM4,9600,7E2。</translation>
    </message>
    <message>
        <source>The meter reports an overload: “%1” is far beyond the range.</source>
        <translation>万用表报告过载：“%1”远超量程。</translation>
    </message>
    <message>
        <source>%1 answers, and reads %2.</source>
        <translation>%1 应答正常，读数为 %2。</translation>
    </message>
    <message>
        <source>A saved reference, or any instrument&apos;s name</source>
        <translation>已保存的标准器，或任意仪器名称</translation>
    </message>
    <message>
        <source>Offer to measure typed points again, also if they pass</source>
        <translation>手工录入的校准点即使合格也询问是否重测</translation>
    </message>
    <message>
        <source>Then press Enter, or type the value that is really applied.</source>
        <translation>完成后按回车，或输入实际施加的值。</translation>
    </message>
    <message>
        <source>The reference has no remote interface to test.</source>
        <translation>该标准器没有可测试的远程接口。</translation>
    </message>
    <message>
        <source>Give its address with --meter.</source>
        <translation>请用 --meter 给出其地址。</translation>
    </message>
    <message>
        <source>As 100mA:0.05%+0.005% or 0.01%+0.002; once for each range</source>
        <translation>如 100mA:0.05%+0.005% 或 0.01%+0.002；每个量程写一次</translation>
    </message>
    <message>
        <source>Take one reading from its meter</source>
        <translation>从其万用表读取一个读数</translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation>删除该标准器</translation>
    </message>
    <message>
        <source>List the saved references, or save or change one</source>
        <translation>列出已保存的标准器，或保存、修改其中一个</translation>
    </message>
    <message>
        <source>Make and model</source>
        <translation>厂家和型号</translation>
    </message>
    <message>
        <source>Next module</source>
        <translation>下一台模块</translation>
    </message>
    <message>
        <source>Connect the next module in place of this one, type its serial number, and press Enter.</source>
        <translation>请换上下一台模块，输入其序列号后按回车。</translation>
    </message>
    <message>
        <source>The run is not finished. What it has measured is saved as an incomplete record.</source>
        <translation>校准尚未完成。已测的数据会保存为未完成的记录。</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>编辑…</translation>
    </message>
    <message>
        <source>Test the meter</source>
        <translation>测试万用表</translation>
    </message>
    <message>
        <source>New…</source>
        <translation>新建…</translation>
    </message>
    <message>
        <source>Remove the reference “%1”? Records keep what they say of it.</source>
        <translation>要删除标准器“%1”吗？已有记录中的相关内容不受影响。</translation>
    </message>
    <message>
        <source>You type the readings.</source>
        <translation>读数由手工录入。</translation>
    </message>
    <message>
        <source>The demo&apos;s meter</source>
        <translation>演示用万用表</translation>
    </message>
    <message>
        <source>No accuracy is given for %1.</source>
        <translation>未给出适用于 %1 的准确度。</translation>
    </message>
    <message>
        <source>None</source>
        <comment>reference</comment>
        <translation>无</translation>
    </message>
    <message>
        <source>Its range</source>
        <translation>标准器量程</translation>
    </message>
    <message>
        <source>Range %1</source>
        <translation>量程 %1</translation>
    </message>
    <message>
        <source>Accuracy %1</source>
        <translation>准确度 %1</translation>
    </message>
    <message>
        <source>Its certificate&apos;s number and issuer</source>
        <translation>其证书编号和出具机构</translation>
    </message>
    <message>
        <source>HOST:PORT, COM4 or COM4,9600,7E2; empty for typed readings</source>
        <translation>主机:端口、COM4 或 COM4,9600,7E2；手工录入则留空</translation>
    </message>
    <message>
        <source>From the data sheet, a row for each range: percent of reading, plus percent of range or an offset. For a bath or resistance box: 850 °C, and 0.05 °C.</source>
        <translation>按技术指标填写，每个量程一行：读数百分比，加量程百分比或固定值。恒温槽或电阻箱可填 850 °C 和 0.05 °C。</translation>
    </message>
    <message>
        <source>Value applied, if it differs</source>
        <translation>实际施加值（如不同）</translation>
    </message>
    <message>
        <source>Number of a point</source>
        <translation>校准点序号</translation>
    </message>
    <message>
        <source>Press Enter</source>
        <translation>按回车</translation>
    </message>
    <message>
        <source>The module reads %1.</source>
        <translation>模块示值 %1。</translation>
    </message>
    <message>
        <source>The module reads %1, which is %2 off.</source>
        <translation>模块示值 %1，偏差 %2。</translation>
    </message>
    <message>
        <source>Guard-banded if an accuracy is known</source>
        <translation>已知准确度时用保护带判定</translation>
    </message>
    <message>
        <source>It fails by the guard band alone.</source>
        <translation>仅因保护带而判为不合格。</translation>
    </message>
    <message>
        <source>%1 moves from %2 to %3.</source>
        <translation>%1 将从 %2 改到 %3。</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>保持</translation>
    </message>
    <message>
        <source>%1 after %2</source>
        <translation>%2 后为 %1</translation>
    </message>
    <message>
        <source>%1 has switched to %2.</source>
        <translation>%1 的量程已切换为 %2。</translation>
    </message>
    <message>
        <source>Online, not a known model</source>
        <translation>在线，型号未知</translation>
    </message>
    <message>
        <source>Line %1 names the same channel.</source>
        <translation>与第 %1 行是同一通道。</translation>
    </message>
    <message>
        <source>Keep one of the two rows.</source>
        <translation>请只保留其中一行。</translation>
    </message>
    <message>
        <source>There are %1 rows to paste, and room for %2.</source>
        <translation>要粘贴 %1 行，但下方只有 %2 行。</translation>
    </message>
    <message>
        <source>Start further up, or copy fewer rows.</source>
        <translation>请从靠上的行开始粘贴，或少复制几行。</translation>
    </message>
    <message>
        <source>“%1” is not a process scale.</source>
        <translation>“%1”不是有效的工程量范围。</translation>
    </message>
    <message>
        <source>Write it as 0..50 Hz, without thousands separators.</source>
        <translation>请写成 0..50 Hz 的形式，不要带千位分隔符。</translation>
    </message>
    <message>
        <source>%1 is outside the process scale of %2.</source>
        <translation>%1 超出了 %2 的工程量范围。</translation>
    </message>
    <message>
        <source>Another run is recording to %1.</source>
        <translation>另一个程序实例正在记录到 %1。</translation>
    </message>
    <message>
        <source>Stop it, or choose another file.</source>
        <translation>请先停止该记录，或换一个文件。</translation>
    </message>
    <message>
        <source>%1 has other columns, so it cannot be continued.</source>
        <translation>%1 的列与本次不同，无法续写。</translation>
    </message>
    <message>
        <source>Record the same points in the same units, or choose another file.</source>
        <translation>请记录相同的点并保持单位一致，或换一个文件。</translation>
    </message>
    <message>
        <source>%1 is left out, since its model is not known.</source>
        <translation>%1 的型号未知，已跳过。</translation>
    </message>
    <message>
        <source>Start a new file each hour or day</source>
        <translation>每小时或每天新建一个文件</translation>
    </message>
    <message>
        <source>Continue the file if it exists</source>
        <translation>文件已存在时接着写</translation>
    </message>
    <message>
        <source>No module of the plant has the point “%1”.</source>
        <translation>工程中没有哪个模块有点“%1”。</translation>
    </message>
    <message>
        <source>“damctl get” lists a module&apos;s points.</source>
        <translation>用“damctl get”可列出模块的所有点。</translation>
    </message>
    <message>
        <source>Gateway %1</source>
        <translation>网关 %1</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>总览</translation>
    </message>
    <message>
        <source>“%1” was not written to %2. Press Enter to write a value.</source>
        <translation>“%1”未写入 %2。输入后须按回车键才会写入。</translation>
    </message>
    <message>
        <source>At power-up</source>
        <translation>上电时</translation>
    </message>
    <message>
        <source>On comm. loss</source>
        <translation>通信中断时</translation>
    </message>
    <message>
        <source>Signal unit</source>
        <translation>信号单位</translation>
    </message>
    <message>
        <source>Filter channels</source>
        <translation>筛选通道</translation>
    </message>
    <message>
        <source>Record…</source>
        <translation>记录…</translation>
    </message>
    <message>
        <source>A recording is running. Stop it first.</source>
        <translation>正在记录，请先停止。</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Set…</source>
        <translation>批量设置…</translation>
    </message>
    <message>
        <source>Apply to all…</source>
        <translation>应用到全部通道…</translation>
    </message>
    <message>
        <source>Select an analog output.</source>
        <translation>请选择一路模拟量输出。</translation>
    </message>
    <message>
        <source>Paste tags</source>
        <translation>粘贴位号</translation>
    </message>
    <message>
        <source>Import an I/O list…</source>
        <translation>导入 I/O 点表…</translation>
    </message>
    <message>
        <source>All %1</source>
        <translation>全部 %1</translation>
    </message>
    <message>
        <source>No channel fits the filter.</source>
        <translation>没有符合筛选条件的通道。</translation>
    </message>
    <message>
        <source>Write this? Channels: %1. Modules: %2.</source>
        <translation>要写入 %2 个模块的 %1 个通道吗？</translation>
    </message>
    <message>
        <source>Left out, for lack of this setting: %1.</source>
        <translation>另有 %1 个通道没有此项设置。</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>当前</translation>
    </message>
    <message>
        <source>No tag or scale would change.</source>
        <translation>位号和工程量范围均无变化。</translation>
    </message>
    <message>
        <source>Channels whose tag or scale will change: %1. Nothing is written to the modules.</source>
        <translation>将修改 %1 个通道的位号和工程量范围，不会写入模块。</translation>
    </message>
    <message>
        <source>I/O list</source>
        <translation>I/O 点表</translation>
    </message>
    <message>
        <source>These channels have no settings.</source>
        <translation>这些通道没有可设置的项。</translation>
    </message>
    <message>
        <source>Select other rows.</source>
        <translation>请选择其他行。</translation>
    </message>
    <message>
        <source>Set channels (%1)</source>
        <translation>设置 %1 个通道</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>跳过所选</translation>
    </message>
    <message>
        <source>Keep the module&apos;s value</source>
        <translation>以模块的值为准</translation>
    </message>
    <message>
        <source>The plant has taken the module&apos;s values. Save it to keep them.</source>
        <translation>工程已采用模块的值，保存后生效。</translation>
    </message>
    <message>
        <source>Only what was left out differs.</source>
        <translation>除已跳过的项外，没有差异。</translation>
    </message>
    <message>
        <source>Copied and read back.</source>
        <translation>已复制并回读确认。</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>全选</translation>
    </message>
    <message>
        <source>Select none</source>
        <translation>全不选</translation>
    </message>
    <message>
        <source>Written and read back</source>
        <translation>已写入并回读确认</translation>
    </message>
    <message>
        <source>Check each loop before the plant runs. The calibration records of the old unit do not hold for this one.</source>
        <translation>投运前请逐个进行回路测试。旧模块的校准记录不适用于新模块。</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>搜索手册</translation>
    </message>
    <message>
        <source>What has happened to this module</source>
        <translation>本模块的事件</translation>
    </message>
    <message>
        <source>Frames to and from this module</source>
        <translation>本模块的收发报文</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>下一步</translation>
    </message>
    <message>
        <source>step %1 of %2</source>
        <translation>第 %1 步，共 %2 步</translation>
    </message>
    <message>
        <source>The recording was not continued.</source>
        <translation>未能续写记录。</translation>
    </message>
    <message>
        <source>The plant no longer has all the recorded points.</source>
        <translation>原先记录的点有些已不在工程中。</translation>
    </message>
    <message>
        <source>Start a new recording.</source>
        <translation>请重新开始记录。</translation>
    </message>
    <message>
        <source>Record to one file</source>
        <translation>记录到一个文件</translation>
    </message>
    <message>
        <source>A new file each hour</source>
        <translation>每小时一个文件</translation>
    </message>
    <message>
        <source>A new file each day</source>
        <translation>每天一个文件</translation>
    </message>
    <message>
        <source>Files of a recording</source>
        <translation>记录文件的划分</translation>
    </message>
    <message>
        <source>Continue after a restart</source>
        <translation>程序重启后继续记录</translation>
    </message>
    <message>
        <source>--split and --append need a file.</source>
        <translation>--split 和 --append 需要指定文件。</translation>
    </message>
    <message>
        <source>Give --csv FILE.</source>
        <translation>请加上 --csv 文件名。</translation>
    </message>
    <message>
        <source>--append and --overwrite contradict each other.</source>
        <translation>--append 与 --overwrite 不能同时使用。</translation>
    </message>
    <message>
        <source>Leave out one of them.</source>
        <translation>请去掉其中一个。</translation>
    </message>
    <message>
        <source>Code %1</source>
        <translation>码值 %1</translation>
    </message>
    <message>
        <source>%1 is set to listen, so nothing is sent on it.</source>
        <translation>%1 处于监听状态，不会在其上发送任何数据。</translation>
    </message>
    <message>
        <source>Use “damctl listen”, or stop listening once no other master is on the line.</source>
        <translation>请使用“damctl listen”；若总线上已没有其他主站，也可停止监听。</translation>
    </message>
    <message>
        <source>Another master, such as a PLC, is talking on %1, so this program has stopped sending.</source>
        <translation>%1 上有其他主站（如 PLC）正在通信，本程序已停止发送。</translation>
    </message>
    <message>
        <source>Listen to the line instead (damctl listen), or disconnect the other master.</source>
        <translation>请改为监听该总线（damctl listen），或断开另一个主站。</translation>
    </message>
    <message>
        <source>From the master</source>
        <translation>主站发出</translation>
    </message>
    <message>
        <source>To the master</source>
        <translation>发往主站</translation>
    </message>
    <message>
        <source>Modbus TCP cannot be overheard</source>
        <translation>Modbus TCP 无法监听</translation>
    </message>
    <message>
        <source>Answered</source>
        <translation>已应答</translation>
    </message>
    <message>
        <source>Garbled reply</source>
        <translation>应答乱码</translation>
    </message>
    <message>
        <source>The reply may belong to another request, so it is not used</source>
        <translation>该应答可能属于另一个请求，因此不予采用</translation>
    </message>
    <message>
        <source>Broadcast</source>
        <translation>广播</translation>
    </message>
    <message>
        <source>Boiler valves</source>
        <translation>锅炉阀门</translation>
    </message>
    <message>
        <source>Go on polling or searching when another master is heard</source>
        <translation>检测到其他主站时仍继续轮询或搜索</translation>
    </message>
    <message>
        <source>Also serve the line that a simulated PLC runs</source>
        <translation>同时提供由模拟 PLC 控制的总线</translation>
    </message>
    <message>
        <source>Not heard</source>
        <translation>无报文</translation>
    </message>
    <message>
        <source>Overheard</source>
        <translation>监听中</translation>
    </message>
    <message>
        <source>Listening to %1: %2.</source>
        <translation>正在监听 %1：%2。</translation>
    </message>
    <message>
        <source>Finding the protocol…</source>
        <translation>正在识别协议…</translation>
    </message>
    <message>
        <source>Finding the settings: trying %1…</source>
        <translation>正在识别通信参数：尝试 %1…</translation>
    </message>
    <message>
        <source>%1 carries bytes, but no request was understood.</source>
        <translation>%1 上有数据，但未能识别出任何请求。</translation>
    </message>
    <message>
        <source>Swap the two data wires, or give the baud rate if it is an unusual one.</source>
        <translation>请对调两根数据线；若波特率不是常用值，请手动指定。</translation>
    </message>
    <message>
        <source>Nothing has been heard on %1.</source>
        <translation>在 %1 上没有收到任何数据。</translation>
    </message>
    <message>
        <source>Check that the master is running, and that the adapter is on its line.</source>
        <translation>请检查主站是否在运行，以及转换器是否接在该总线上。</translation>
    </message>
    <message>
        <source>%1 speaks Modbus TCP, which cannot be overheard.</source>
        <translation>%1 使用 Modbus TCP，无法监听。</translation>
    </message>
    <message>
        <source>Address %1</source>
        <translation>地址 %1</translation>
    </message>
    <message>
        <source>Load: %1 %</source>
        <translation>总线负载：%1 %</translation>
    </message>
    <message>
        <source>Requests: %1</source>
        <translation>请求数：%1</translation>
    </message>
    <message>
        <source>Late replies: %1</source>
        <translation>迟到的应答：%1</translation>
    </message>
    <message>
        <source>Bytes not understood: %1</source>
        <translation>无法识别的字节：%1</translation>
    </message>
    <message>
        <source>It is probably off by one: %1 is at wire address %2, which manuals print as %3.</source>
        <translation>很可能是地址差 1：%1 的协议地址是 %2，手册上写作 %3。</translation>
    </message>
    <message>
        <source>Check the address and the count in its program. Manuals count from 1, and the wire from 0.</source>
        <translation>请检查主站程序中的地址和数量。手册地址从 1 起算，协议地址从 0 起算。</translation>
    </message>
    <message>
        <source>The master asks for %1, which the module does not have.</source>
        <translation>主站访问%1，但模块没有该地址。</translation>
    </message>
    <message>
        <source>The master asks for %1, and so begins in the middle of a value.</source>
        <translation>主站访问%1，起始地址落在了一个数值的中间。</translation>
    </message>
    <message>
        <source>Check the value in its program against the module&apos;s manual.</source>
        <translation>请对照模块手册检查主站程序中的数值。</translation>
    </message>
    <message>
        <source>In the range %1, codes run from %2 to %3. Check the scaling in its program.</source>
        <translation>量程 %1 的码值范围是 %2～%3，请检查主站程序中的换算。</translation>
    </message>
    <message>
        <source>The master writes the code %1 to %2, which is outside its range.</source>
        <translation>主站写入码值 %1 到 %2，超出了范围。</translation>
    </message>
    <message>
        <source>The master writes the stored setting %1 again and again.</source>
        <translation>主站反复写入掉电保存的设置“%1”。</translation>
    </message>
    <message>
        <source>Each write may wear the module&apos;s EEPROM. Write it once, or only when it differs.</source>
        <translation>每次写入都可能消耗模块 EEPROM 的寿命。请只写一次，或仅在数值不同时写入。</translation>
    </message>
    <message>
        <source>The master leaves %1 between requests, but the module resets after %2 without one.</source>
        <translation>主站两次请求间隔 %1，而模块 %2 收不到请求就会复位。</translation>
    </message>
    <message>
        <source>Poll it more often, or lengthen its communication timeout.</source>
        <translation>请加快轮询，或加长模块的安全通信时间。</translation>
    </message>
    <message>
        <source>Codes: %1</source>
        <translation>码值：%1</translation>
    </message>
    <message>
        <source>set to %1</source>
        <translation>设为 %1</translation>
    </message>
    <message>
        <source>The module does not answer the master.</source>
        <translation>模块不应答主站。</translation>
    </message>
    <message>
        <source>Check its power, its wiring and its address.</source>
        <translation>请检查其电源、接线和地址。</translation>
    </message>
    <message>
        <source>The plant has a %1 here, but the module tells the master that it is a %2.</source>
        <translation>工程中此处是 %1，但模块向主站报告的型号是 %2。</translation>
    </message>
    <message>
        <source>The master has stopped talking to this module.</source>
        <translation>主站已停止与该模块通信。</translation>
    </message>
    <message>
        <source>%1 overheard</source>
        <translation>%1 个由监听得到</translation>
    </message>
    <message>
        <source>%1 from the plant</source>
        <translation>%1 个来自工程</translation>
    </message>
    <message>
        <source>%1 not known, so raw codes are shown</source>
        <translation>%1 个未知（显示原始码值）</translation>
    </message>
    <message>
        <source>Ranges: %1.</source>
        <translation>量程：%1。</translation>
    </message>
    <message>
        <source>The model is not known, so raw codes are shown.</source>
        <translation>型号未知，因此显示原始码值。</translation>
    </message>
    <message>
        <source>The model was overheard.</source>
        <translation>型号由监听得到。</translation>
    </message>
    <message>
        <source>The model is from the plant.</source>
        <translation>型号来自工程。</translation>
    </message>
    <message>
        <source>%1 ago</source>
        <translation>%1 前</translation>
    </message>
    <message>
        <source>Write %1</source>
        <translation>写%1</translation>
    </message>
    <message>
        <source>Request</source>
        <translation>请求</translation>
    </message>
    <message>
        <source>Every</source>
        <translation>周期</translation>
    </message>
    <message>
        <source>Garbled</source>
        <translation>乱码</translation>
    </message>
    <message>
        <source>Exceptions</source>
        <translation>异常应答</translation>
    </message>
    <message>
        <source>Last exception</source>
        <translation>最近的异常</translation>
    </message>
    <message>
        <source>It is a “%1” file, not saved traffic.</source>
        <translation>这是“%1”文件，不是保存的报文。</translation>
    </message>
    <message>
        <source>Choose a .damtraffic file, or a hex dump.</source>
        <translation>请选择 .damtraffic 文件或十六进制日志。</translation>
    </message>
    <message>
        <source>It is not a time followed by hex bytes.</source>
        <translation>该行不是“时间 十六进制字节”的格式。</translation>
    </message>
    <message>
        <source>%1 is left out, since its line is set to listen.</source>
        <translation>%1 所在总线处于监听状态，已跳过。</translation>
    </message>
    <message>
        <source>A traffic file holds one line, and the plant has several.</source>
        <translation>一个报文文件只能保存一条总线，而工程中有多条。</translation>
    </message>
    <message>
        <source>Stop after this many requests</source>
        <translation>监听到这么多个请求后停止</translation>
    </message>
    <message>
        <source>Print only the events and the summary</source>
        <translation>只输出事件和汇总</translation>
    </message>
    <message>
        <source>Save the newest traffic, up to 16 MB</source>
        <translation>保存最新的报文，最多 16 MB</translation>
    </message>
    <message>
        <source>A transparent serial device server</source>
        <translation>透明传输的串口服务器</translation>
    </message>
    <message>
        <source>rtu, ascii, link1 or link4 (default: find it)</source>
        <translation>rtu、ascii、link1 或 link4（默认：自动识别）</translation>
    </message>
    <message>
        <source>Baud rate (default: find it)</source>
        <translation>波特率（默认：自动识别）</translation>
    </message>
    <message>
        <source>none, even or odd (default: find it)</source>
        <translation>none、even 或 odd（默认：自动识别）</translation>
    </message>
    <message>
        <source>Show only these addresses</source>
        <translation>只显示这些地址</translation>
    </message>
    <message>
        <source>Take the modules to be of this model</source>
        <translation>将各模块视为该型号</translation>
    </message>
    <message>
        <source>Take a channel, or all, to have this range</source>
        <translation>将某个通道或全部通道视为该量程</translation>
    </message>
    <message>
        <source>Decode another master&apos;s traffic, and send nothing</source>
        <translation>解析其他主站的通信，不发送任何数据</translation>
    </message>
    <message>
        <source>Write it as ao0=4..20mA.</source>
        <translation>请写成 ao0=4..20mA 的形式。</translation>
    </message>
    <message>
        <source>--range needs a model.</source>
        <translation>--range 需要先指定型号。</translation>
    </message>
    <message>
        <source>Give --model as well.</source>
        <translation>请同时给出 --model。</translation>
    </message>
    <message>
        <source>The plant has several lines, and the traffic may be from any of them.</source>
        <translation>工程中有多条总线，无法确定报文来自哪一条。</translation>
    </message>
    <message>
        <source>Find it</source>
        <translation>自动识别</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>The same for all</source>
        <translation>全部通道相同</translation>
    </message>
    <message>
        <source>Saved traffic</source>
        <translation>保存的报文</translation>
    </message>
    <message>
        <source>Nothing is sent. The modules that the master talks to are added to the plant.</source>
        <translation>不会发送任何数据。主站访问到的模块会自动加入工程。</translation>
    </message>
    <message>
        <source>Listen to a line</source>
        <translation>监听总线</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>监听</translation>
    </message>
    <message>
        <source>Model and ranges</source>
        <translation>型号和量程</translation>
    </message>
    <message>
        <source>Listening to %1</source>
        <translation>监听 %1</translation>
    </message>
    <message>
        <source>Save the traffic…</source>
        <translation>保存报文…</translation>
    </message>
    <message>
        <source>Pause the lists</source>
        <translation>暂停列表</translation>
    </message>
    <message>
        <source>Stop listening…</source>
        <translation>停止监听…</translation>
    </message>
    <message>
        <source>This program will then poll the modules on %1 itself. Make sure that the other master is off the line.</source>
        <translation>此后本程序将自行轮询 %1 上的模块。请确认另一个主站已脱离总线。</translation>
    </message>
    <message>
        <source>Stop listening</source>
        <translation>停止监听</translation>
    </message>
    <message>
        <source>Polls</source>
        <translation>轮询统计</translation>
    </message>
    <message>
        <source>No request has been heard.</source>
        <translation>尚未监听到任何请求。</translation>
    </message>
    <message>
        <source>What the master does wrong</source>
        <translation>主站的问题</translation>
    </message>
    <message>
        <source>Each change that the master writes will be listed here.</source>
        <translation>主站每次写入的改动都会列在这里。</translation>
    </message>
    <message>
        <source>Nothing so far.</source>
        <translation>暂未发现。</translation>
    </message>
    <message>
        <source>Model and ranges…</source>
        <translation>型号和量程…</translation>
    </message>
    <message>
        <source>Show the line</source>
        <translation>查看总线</translation>
    </message>
    <message>
        <source>Listening only.</source>
        <translation>仅监听。</translation>
    </message>
    <message>
        <source>The master has not addressed this module.</source>
        <translation>主站尚未访问该模块。</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>更新时间</translation>
    </message>
    <message>
        <source>No value has been overheard.</source>
        <translation>尚未监听到任何数值。</translation>
    </message>
    <message>
        <source>Decoding</source>
        <translation>正在解析</translation>
    </message>
    <message>
        <source>Models and ranges from</source>
        <translation>型号和量程来自</translation>
    </message>
    <message>
        <source>%1 of the plant</source>
        <translation>工程中的 %1</translation>
    </message>
    <message>
        <source>The last %1 requests are listed. “damctl listen --file” prints all.</source>
        <translation>仅列出最后 %1 个请求，“damctl listen --file”可输出全部。</translation>
    </message>
    <message>
        <source>listening</source>
        <translation>监听</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>重试</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>主站</translation>
    </message>
    <message>
        <source>Listen to a line…</source>
        <translation>监听总线…</translation>
    </message>
    <message>
        <source>Lines that listen</source>
        <translation>正在监听的总线</translation>
    </message>
    <message>
        <source>Lines that listen: %1</source>
        <translation>正在监听的总线：%1</translation>
    </message>
    <message>
        <source>expected a date and a time</source>
        <translation>应为日期和时间</translation>
    </message>
    <message>
        <source>It is the other way round from this: %1</source>
        <translation>实际情况与下述假设相反：%1</translation>
    </message>
    <message>
        <source>Something else</source>
        <translation>其他情况</translation>
    </message>
    <message>
        <source>Answer: %1.</source>
        <translation>回答：%1。</translation>
    </message>
    <message>
        <source>The program will write %1, and put everything back afterwards.</source>
        <translation>程序将写入 %1，结束后全部恢复原值。</translation>
    </message>
    <message>
        <source>Set a calibrator on %1 to type %2 and %3, with its cold-junction compensation on, or put the sensor at %3.</source>
        <translation>将接在 %1 上的校准器设为 %2 型、%3，并开启其冷端补偿；或使传感器处于 %3。</translation>
    </message>
    <message>
        <source>Thermocouple calibrator, by type %1 wire</source>
        <translation>热电偶校准器，用 %1 型补偿导线连接</translation>
    </message>
    <message>
        <source>These values fit more than one scale.</source>
        <translation>这些数值符合不止一种换算关系。</translation>
    </message>
    <message>
        <source>Try again with values well inside the range, and far apart.</source>
        <translation>请改用远离量程两端且相差较大的数值重试。</translation>
    </message>
    <message>
        <source>Disconnect %1 from the process, and connect a meter (%2, %3). If the assumption is wrong, the output may go anywhere in its range. It is put back afterwards.</source>
        <translation>请断开 %1 的现场负载，并接上万用表（%2、%3）。如果假设有误，输出可能是量程内的任意值。结束后输出将恢复原值。</translation>
    </message>
    <message>
        <source>Drive the output</source>
        <translation>驱动输出</translation>
    </message>
    <message>
        <source>%1 does not follow its setpoint now.</source>
        <translation>%1 当前不跟随设定值。</translation>
    </message>
    <message>
        <source>%1 should be at %2. What does the meter read, in %3?</source>
        <translation>%1 应为 %2。万用表读数是多少（单位 %3）？</translation>
    </message>
    <message>
        <source>Any steady, known value well inside the range will do. For example:</source>
        <translation>任何稳定、已知且远离量程两端的值均可。例如：</translation>
    </message>
    <message>
        <source>Then type what is applied.</source>
        <translation>然后输入实际施加的值。</translation>
    </message>
    <message>
        <source>“%1” is too near zero or an end of the range to tell anything.</source>
        <translation>“%1”太接近零点或量程端点，无法据此判断。</translation>
    </message>
    <message>
        <source>In the range %1, %2 held the bytes %3 at %4.</source>
        <translation>量程 %1 下，%2 在 %4 时的寄存器字节为 %3。</translation>
    </message>
    <message>
        <source>Code %1 is %2, and code %3 is %4.</source>
        <translation>码值 %1 对应 %2，码值 %3 对应 %4。</translation>
    </message>
    <message>
        <source>The low word comes first.</source>
        <translation>低字在前。</translation>
    </message>
    <message>
        <source>The high word comes first.</source>
        <translation>高字在前。</translation>
    </message>
    <message>
        <source>The channel is not in a range that this assumption is about.</source>
        <translation>通道当前的量程与该假设无关。</translation>
    </message>
    <message>
        <source>First set it to one of: %1.</source>
        <translation>请先将其设为以下量程之一：%1。</translation>
    </message>
    <message>
        <source>That does not fit the assumption, but it fits this: %1</source>
        <translation>结果与假设不符，但符合以下情况：%1</translation>
    </message>
    <message>
        <source>That does not fit the assumption. The likeliest cause: %1</source>
        <translation>结果与假设不符。最可能的原因：%1</translation>
    </message>
    <message>
        <source>Save that as a model file of your own? Every %1 on this computer will use it.</source>
        <translation>是否将其保存为您自己的型号文件？本机上所有 %1 都将使用该文件。</translation>
    </message>
    <message>
        <source>Save the correction</source>
        <translation>保存修正</translation>
    </message>
    <message>
        <source>The correction is saved in %1.</source>
        <translation>修正已保存到 %1。</translation>
    </message>
    <message>
        <source>Stored values and limits now show what they really are: check them.</source>
        <translation>已存储的值和限值现按实际含义显示，请逐一核对。</translation>
    </message>
    <message>
        <source>Run the trial again to confirm it.</source>
        <translation>请再做一次验证以确认。</translation>
    </message>
    <message>
        <source>No guided trial can settle “%1”.</source>
        <translation>“%1”没有可用的验证向导。</translation>
    </message>
    <message>
        <source>“%1” cannot be tried on “%2”.</source>
        <translation>不能在“%2”上验证“%1”。</translation>
    </message>
    <message>
        <source>The assumption is confirmed for this model and firmware.</source>
        <translation>该假设已针对此型号和固件得到确认。</translation>
    </message>
    <message>
        <source>That does not fit the assumption. Check the leads and try again. If it stays so, do not trust what rests on it, and send in the diagnostic file.</source>
        <translation>结果与假设不符。请检查接线后重试。若仍不符，请勿信任依赖该假设的数据，并提交诊断文件。</translation>
    </message>
    <message>
        <source>That fits.</source>
        <translation>结果相符。</translation>
    </message>
    <message>
        <source>That does not fit.</source>
        <translation>结果不符。</translation>
    </message>
    <message>
        <source>A simulated module settles nothing, so this is not kept.</source>
        <translation>仿真模块不能用于实测验证，因此结果不予保存。</translation>
    </message>
    <message>
        <source>Confirmed on %1</source>
        <translation>%1 已确认</translation>
    </message>
    <message>
        <source>Corrected on %1</source>
        <translation>%1 已修正</translation>
    </message>
    <message>
        <source>Did not fit on %1</source>
        <translation>%1 验证不符</translation>
    </message>
    <message>
        <source>“%1” cannot be set here</source>
        <translation>此处不能设置“%1”</translation>
    </message>
    <message>
        <source>“damctl models” lists those that are, such as DAM-3064.</source>
        <translation>“damctl models”可列出已知型号，例如 DAM-3064。</translation>
    </message>
    <message>
        <source>expected the name of one of the ranges</source>
        <translation>应为某个量程的名称</translation>
    </message>
    <message>
        <source>expected “user”, or the name of other channels</source>
        <translation>应为“user”或其他通道的名称</translation>
    </message>
    <message>
        <source>%1 has no action “%2”.</source>
        <translation>%1 没有“%2”操作。</translation>
    </message>
    <message>
        <source>It has none at all.</source>
        <translation>该型号没有此类项目。</translation>
    </message>
    <message>
        <source>%1 has no assumption “%2”.</source>
        <translation>%1 没有名为“%2”的假设。</translation>
    </message>
    <message>
        <source>The registers of a %1&apos;s channels are not known, so its channels need a map.</source>
        <translation>%1 各通道的寄存器未知，需要提供地址表才能使用通道。</translation>
    </message>
    <message>
        <source>Take the addresses from its manual, and enter them under Tools &gt; Describe the channels.</source>
        <translation>请从其手册中查出地址，在“工具 &gt; 配置点表”中填写。</translation>
    </message>
    <message>
        <source>there is no part of this name</source>
        <translation>没有这个名称的公共片段</translation>
    </message>
    <message>
        <source>a file has at most %1 variants</source>
        <translation>一个文件最多包含 %1 个变体</translation>
    </message>
    <message>
        <source>%1 bits, unsigned</source>
        <translation>%1 位无符号整数</translation>
    </message>
    <message>
        <source>%1 bits, signed</source>
        <translation>%1 位有符号整数</translation>
    </message>
    <message>
        <source>%1 bits, float</source>
        <translation>%1 位浮点数</translation>
    </message>
    <message>
        <source>Alarm mode</source>
        <translation>报警方式</translation>
    </message>
    <message>
        <source>Low alarm</source>
        <translation>下限报警</translation>
    </message>
    <message>
        <source>High alarm</source>
        <translation>上限报警</translation>
    </message>
    <message>
        <source>Count</source>
        <comment>of a counter</comment>
        <translation>计数值</translation>
    </message>
    <message>
        <source>only a number that has its words to itself can be a float</source>
        <translation>只有独占寄存器的数值才能是浮点数</translation>
    </message>
    <message>
        <source>each range needs a code</source>
        <translation>每个量程都需要量程代码</translation>
    </message>
    <message>
        <source>Type %1  %2</source>
        <translation>%1 型  %2</translation>
    </message>
    <message>
        <source>the shared table has no range “%1”</source>
        <translation>公共量程表中没有量程“%1”</translation>
    </message>
    <message>
        <source>a unit has at most %1 characters</source>
        <translation>单位最多 %1 个字符</translation>
    </message>
    <message>
        <source>%1 and %2 are one setting, which all channels share.</source>
        <translation>%1 和 %2 是所有通道共用的同一项设置。</translation>
    </message>
    <message>
        <source>All channels share %1, so all of them change.</source>
        <translation>%1 为所有通道共用，因此所有通道都会改变。</translation>
    </message>
    <message>
        <source>Unless a master keeps talking to the module, the watchdog will trip and send the outputs to their safe values. This program&apos;s polls count too.</source>
        <translation>除非主站持续与模块通信，否则看门狗将超时，输出转为安全值。本程序的轮询也算作通信。</translation>
    </message>
    <message>
        <source>After %1 without traffic, it goes to %2.</source>
        <translation>通信中断 %1 后，输出变为 %2。</translation>
    </message>
    <message>
        <source>What %1 will do is not worked out from overheard settings, which may be incomplete.</source>
        <translation>监听到的设置可能不完整，因此不推断 %1 的行为。</translation>
    </message>
    <message>
        <source>%1 is locked until its address and scale have been confirmed on the module.</source>
        <translation>%1 已锁定，须先在模块上确认其地址和换算关系。</translation>
    </message>
    <message>
        <source>Choose Tools &gt; Confirm an assumption, or run “damctl confirm”.</source>
        <translation>请选择“工具 &gt; 实测验证”，或运行“damctl confirm”。</translation>
    </message>
    <message>
        <source>This firmware has no %1.</source>
        <translation>此固件没有 %1。</translation>
    </message>
    <message>
        <source>The model has %1, but the module does not give it.</source>
        <translation>型号文件中有 %1，但模块不提供该点位。</translation>
    </message>
    <message>
        <source>Check that the model is right. If its firmware lacks this point, mark it as optional in a model file of your own.</source>
        <translation>请核对型号。如果其固件确实没有该点位，请在您自己的型号文件中将其标为可选。</translation>
    </message>
    <message>
        <source>Set it again.</source>
        <translation>请重新设置。</translation>
    </message>
    <message>
        <source>Set it with the vendor&apos;s utility, or correct the model&apos;s file.</source>
        <translation>请用厂家软件设置，或修正型号文件。</translation>
    </message>
    <message>
        <source>%1 has no valid reading: %2.</source>
        <translation>%1 没有有效读数：%2。</translation>
    </message>
    <message>
        <source>Check the sensor, its wiring and the channel&apos;s settings.</source>
        <translation>请检查传感器、接线和通道设置。</translation>
    </message>
    <message>
        <source>%1 holds the code %2, which is outside its range.</source>
        <translation>%1 的码值为 %2，超出其量程。</translation>
    </message>
    <message>
        <source>%1 holds the unknown code %2.</source>
        <translation>%1 的码值 %2 含义未知。</translation>
    </message>
    <message>
        <source>Find out why the master stopped feeding it, then clear the trip.</source>
        <translation>请查明主站停止喂狗的原因，再清除超时标志。</translation>
    </message>
    <message>
        <source>Give it a few of the master&apos;s cycles.</source>
        <translation>请设为主站扫描周期的数倍。</translation>
    </message>
    <message>
        <source>%1 is on.</source>
        <translation>%1已触发。</translation>
    </message>
    <message>
        <source>Check the process and the limits.</source>
        <translation>请检查工艺状况和限值。</translation>
    </message>
    <message>
        <source>Check its emergency input.</source>
        <translation>请检查其紧急输入。</translation>
    </message>
    <message>
        <source>At power-up, %1 goes to %2, which is not at rest.</source>
        <translation>上电时 %1 将变为 %2，不在零位。</translation>
    </message>
    <message>
        <source>When the watchdog trips, %1 goes to %2, which is not at rest.</source>
        <translation>看门狗超时后 %1 将变为 %2，不在零位。</translation>
    </message>
    <message>
        <source>Make sure that this is the safe state of what it drives.</source>
        <translation>请确认这是所驱动设备的安全状态。</translation>
    </message>
    <message>
        <source>No setting is known that guards the outputs if the master stops, so they may hold their last values.</source>
        <translation>没有已知的设置能在主站停止时保护输出，因此输出可能保持最后的值。</translation>
    </message>
    <message>
        <source>Look for a watchdog in the module&apos;s manual, or guard them outside the module.</source>
        <translation>请查阅模块手册中的看门狗功能，或在模块之外加以保护。</translation>
    </message>
    <message>
        <source>If the master stops, these outputs hold their last values: %1.</source>
        <translation>主站停止时，以下输出将保持最后的值：%1。</translation>
    </message>
    <message>
        <source>Set the safe values, enable the watchdog, and have the master feed it.</source>
        <translation>请设置安全值，启用看门狗，并由主站喂狗。</translation>
    </message>
    <message>
        <source>Set the power-on values, and a communication timeout of a few of the master&apos;s cycles.</source>
        <translation>请设置上电值，并将安全通信时间设为主站扫描周期的数倍。</translation>
    </message>
    <message>
        <source>The ranges of this model cannot be read, so some channels show only raw codes.</source>
        <translation>此型号的量程无法读取，因此部分通道只显示原始码值。</translation>
    </message>
    <message>
        <source>Name the ranges on the module&apos;s page, or with --range.</source>
        <translation>请在模块页面或用 --range 指定量程。</translation>
    </message>
    <message>
        <source>The scale has not been confirmed: %1</source>
        <translation>换算关系尚未确认：%1</translation>
    </message>
    <message>
        <source>Finish or discard it.</source>
        <translation>请完成或放弃该操作。</translation>
    </message>
    <message>
        <source>After a power cycle the module may be at %1.</source>
        <translation>重新上电后，模块可能位于 %1。</translation>
    </message>
    <message>
        <source>Set the address and the baud rate that the master uses.</source>
        <translation>请设为主站所用的地址和波特率。</translation>
    </message>
    <message>
        <source>Restore the saved value, or make a new backup.</source>
        <translation>请恢复保存的值，或重新备份。</translation>
    </message>
    <message>
        <source>Wrong</source>
        <translation>错误</translation>
    </message>
    <message>
        <source>Risky</source>
        <translation>风险</translation>
    </message>
    <message>
        <source>It is not checked, since its line is set to listen.</source>
        <translation>其所在线路处于监听状态，因此未作检查。</translation>
    </message>
    <message>
        <source>See what the master does wrong on its Master tab.</source>
        <translation>可在其“主站”页查看主站的问题。</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>Nothing is wrong or risky.</source>
        <translation>未发现错误或风险。</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>级别</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>%1 is in the %2 table, which cannot hold this kind of channel.</source>
        <translation>%1 属于%2区，该区不能存放此类通道。</translation>
    </message>
    <message>
        <source>Its address must begin with one of: %1.</source>
        <translation>其地址须以下列数字之一开头：%1。</translation>
    </message>
    <message>
        <source>“%1” does not give the codes at the two ends of the range.</source>
        <translation>“%1”不是量程两端的码值。</translation>
    </message>
    <message>
        <source>Take them from the manual, and write them as 0..65535.</source>
        <translation>请查阅手册，并按 0..65535 的形式填写。</translation>
    </message>
    <message>
        <source>“%1” is too long for a unit.</source>
        <translation>“%1”作为单位过长。</translation>
    </message>
    <message>
        <source>Use at most %1 characters.</source>
        <translation>最多可用 %1 个字符。</translation>
    </message>
    <message>
        <source>“%1” is not a range.</source>
        <translation>“%1”不是量程。</translation>
    </message>
    <message>
        <source>Write it as 4..20 mA, the low end first.</source>
        <translation>请按 4..20 mA 的形式填写，下限在前。</translation>
    </message>
    <message>
        <source>“%1” does not say what one code is.</source>
        <translation>“%1”没有说明一个码值代表多少。</translation>
    </message>
    <message>
        <source>Write it as 0.1 °C.</source>
        <translation>请按 0.1 °C 的形式填写。</translation>
    </message>
    <message>
        <source>%1 and the outputs after it are as they were entered, from address %2 on.</source>
        <translation>%1 及其后各路输出与所填内容一致，起始地址为 %2。</translation>
    </message>
    <message>
        <source>Disconnect the load, let the program set the output, and see what it does.</source>
        <translation>断开负载，由程序设置输出，并观察其动作。</translation>
    </message>
    <message>
        <source>Disconnect the load of %1.</source>
        <translation>请断开 %1 的负载。</translation>
    </message>
    <message>
        <source>Has %1 switched on, and no other output?</source>
        <translation>%1 是否已接通，且其他输出均未动作？</translation>
    </message>
    <message>
        <source>Described from its manual</source>
        <translation>依据其手册描述</translation>
    </message>
    <message>
        <source>Analog inputs</source>
        <translation>模拟量输入</translation>
    </message>
    <message>
        <source>Analog outputs</source>
        <translation>模拟量输出</translation>
    </message>
    <message>
        <source>Digital inputs</source>
        <translation>数字量输入</translation>
    </message>
    <message>
        <source>Counters</source>
        <translation>计数器</translation>
    </message>
    <message>
        <source>Check the count, the address, the number format and the codes.</source>
        <translation>请检查数量、地址、数据格式和码值。</translation>
    </message>
    <message>
        <source>The model has no name.</source>
        <translation>型号没有名称。</translation>
    </message>
    <message>
        <source>Give it the one on the device&apos;s label.</source>
        <translation>请填写设备铭牌上的型号。</translation>
    </message>
    <message>
        <source>There is a model named “%1” already.</source>
        <translation>已有名为“%1”的型号。</translation>
    </message>
    <message>
        <source>Choose another name, or choose that model under Module &gt; Connection.</source>
        <translation>请换一个名称，或在“模块 &gt; 连接方式”中选择该型号。</translation>
    </message>
    <message>
        <source>“%1” names no range of a %2.</source>
        <translation>“%1”不是 %2 的量程。</translation>
    </message>
    <message>
        <source>%1 has no such channel or range</source>
        <translation>%1 没有这个通道或量程</translation>
    </message>
    <message>
        <source>“%1” is not an address as manuals print it.</source>
        <translation>“%1”不是手册所用形式的地址。</translation>
    </message>
    <message>
        <source>Write all five or six digits: 00001 is the first coil, 10001 the first discrete input, 30001 the first input register and 40001 the first holding register.</source>
        <translation>请写全 5 位或 6 位数字：00001 为第一个线圈，10001 为第一个离散输入，30001 为第一个输入寄存器，40001 为第一个保持寄存器。</translation>
    </message>
    <message>
        <source>Line pressures</source>
        <translation>管线压力</translation>
    </message>
    <message>
        <source>A %1 tells its ranges itself.</source>
        <translation>%1 的量程可从模块读出。</translation>
    </message>
    <message>
        <source>Leave out --range. “damctl set” changes a range.</source>
        <translation>请去掉 --range。修改量程请用“damctl set”。</translation>
    </message>
    <message>
        <source>The range of a channel, or of all, on a model that cannot tell</source>
        <translation>对无法读出量程的型号，指定某个或全部通道的量程</translation>
    </message>
    <message>
        <source>List what is wrong or risky; only reads are sent</source>
        <translation>列出错误和风险；只发送读请求</translation>
    </message>
    <message>
        <source>Run it at a terminal.</source>
        <translation>请在终端中运行。</translation>
    </message>
    <message>
        <source>Type the number of your answer.</source>
        <translation>请输入所选答案的序号。</translation>
    </message>
    <message>
        <source>No guided trial</source>
        <translation>无验证向导</translation>
    </message>
    <message>
        <source>List what is assumed of a module, or settle one assumption on it</source>
        <translation>列出对模块所作的假设，或在模块上验证其中一项</translation>
    </message>
    <message>
        <source>The channel to try a scale on (default: the first that fits)</source>
        <translation>用于验证换算关系的通道（默认：第一个适用的通道）</translation>
    </message>
    <message>
        <source>Needs a map</source>
        <translation>缺少地址表</translation>
    </message>
    <message>
        <source>The module has accepted “%1”.</source>
        <translation>模块已接受“%1”。</translation>
    </message>
    <message>
        <source>Make the module do something that cannot be read back</source>
        <translation>让模块执行无法回读的操作</translation>
    </message>
    <message>
        <source>Assumption</source>
        <translation>假设</translation>
    </message>
    <message>
        <source>Nothing is assumed of this model.</source>
        <translation>此型号没有任何假设。</translation>
    </message>
    <message>
        <source>Assumptions about %1</source>
        <translation>关于 %1 的假设</translation>
    </message>
    <message>
        <source>The first channel that fits</source>
        <translation>第一个适用的通道</translation>
    </message>
    <message>
        <source>Confirming an assumption</source>
        <translation>实测验证</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>正在处理…</translation>
    </message>
    <message>
        <source>Name only what you know: a wrong range shows wrong values.</source>
        <translation>请只填写确知的内容：量程有误，显示的值就有误。</translation>
    </message>
    <message>
        <source>What is overheard later takes its place.</source>
        <translation>之后监听到的内容会取代此处的设置。</translation>
    </message>
    <message>
        <source>Actions</source>
        <translation>操作</translation>
    </message>
    <message>
        <source>Its channels need a map. The address table in its manual gives one.</source>
        <translation>需要地址表才能使用其通道，地址表可在其手册中查到。</translation>
    </message>
    <message>
        <source>This model does not tell its ranges, so values are only as right as the ranges named here.</source>
        <translation>此型号的量程无法读取，数值是否正确取决于此处指定的量程。</translation>
    </message>
    <message>
        <source>Its outputs are locked until a trial has confirmed them.</source>
        <translation>其输出已锁定，经验证确认后方可写入。</translation>
    </message>
    <message>
        <source>Describe the channels…</source>
        <translation>配置点表…</translation>
    </message>
    <message>
        <source>Confirm an assumption…</source>
        <translation>实测验证…</translation>
    </message>
    <message>
        <source>Channel details</source>
        <translation>通道详情</translation>
    </message>
    <message>
        <source>Locked until it is confirmed</source>
        <translation>确认前已锁定</translation>
    </message>
    <message>
        <source>High word first</source>
        <translation>高字在前</translation>
    </message>
    <message>
        <source>Signed</source>
        <translation>有符号</translation>
    </message>
    <message>
        <source>32 bits</source>
        <translation>32 位</translation>
    </message>
    <message>
        <source>32 bits, signed</source>
        <translation>32 位有符号</translation>
    </message>
    <message>
        <source>Float</source>
        <translation>浮点数</translation>
    </message>
    <message>
        <source>Bits</source>
        <translation>二进制位</translation>
    </message>
    <message>
        <source>Any request feeds it, so while this program polls, it cannot notice a dead PLC.</source>
        <translation>任何请求都会喂狗，因此本程序轮询期间，看门狗无法发现 PLC 故障。</translation>
    </message>
    <message>
        <source>Check again</source>
        <translation>重新检查</translation>
    </message>
    <message>
        <source>Wrong: %1. Risky: %2. Nothing was written.</source>
        <translation>错误 %1 项，风险 %2 项。未写入任何内容。</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>检查结果</translation>
    </message>
    <message>
        <source>One after the other</source>
        <translation>连续排列</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>First address</source>
        <translation>起始地址</translation>
    </message>
    <message>
        <source>Address step</source>
        <translation>地址间隔</translation>
    </message>
    <message>
        <source>Number format</source>
        <translation>数据格式</translation>
    </message>
    <message>
        <source>Codes at its ends</source>
        <translation>量程两端码值</translation>
    </message>
    <message>
        <source>One code is</source>
        <translation>每个码值代表</translation>
    </message>
    <message>
        <source>Add other channels</source>
        <translation>添加其他通道</translation>
    </message>
    <message>
        <source>As the manual prints it: 30001, 40257</source>
        <translation>按手册的写法：30001、40257</translation>
    </message>
    <message>
        <source>4..20 mA, or none</source>
        <translation>4..20 mA，或留空</translation>
    </message>
    <message>
        <source>0.1 °C, or none for raw codes</source>
        <translation>0.1 °C；留空则显示原始码值</translation>
    </message>
    <message>
        <source>Remove these</source>
        <translation>删除这组通道</translation>
    </message>
    <message>
        <source>Live values</source>
        <translation>实时值</translation>
    </message>
    <message>
        <source>Type the first address, and the live values appear here.</source>
        <translation>输入起始地址后，这里将显示实时值。</translation>
    </message>
    <message>
        <source>This only reads. Outputs stay locked until you have confirmed them. The model file can be copied to other computers.</source>
        <translation>此处只读取，不写入。输出在您确认之前保持锁定。生成的型号文件可复制到其他计算机使用。</translation>
    </message>
    <message>
        <source>Channels of %1</source>
        <translation>%1 的通道</translation>
    </message>
    <message>
        <source>Check all modules…</source>
        <translation>检查全部模块…</translation>
    </message>
    <message>
        <source>Check…</source>
        <translation>检查…</translation>
    </message>
    <message>
        <source>Confirmed: %1</source>
        <translation>已确认：%1</translation>
    </message>
    <message>
        <source>Some of these values rest on assumptions, which “damctl confirm” lists.</source>
        <translation>其中部分数值基于假设，可用“damctl confirm”列出。</translation>
    </message>
    <message>
        <source>Requests</source>
        <comment>a list of them</comment>
        <translation>请求</translation>
    </message>
    <message>
        <source>%1 is a pipe or a device, not a file.</source>
        <translation>%1 是管道或设备，不是文件。</translation>
    </message>
    <message>
        <source>%1 is open in another program, such as a viewer, a spreadsheet or a virus scanner.</source>
        <translation>%1 正被其他程序占用，例如阅读器、电子表格或杀毒软件。</translation>
    </message>
    <message>
        <source>Close it there, and try again.</source>
        <translation>请在该程序中关闭此文件后重试。</translation>
    </message>
    <message>
        <source>%1 is not saved: at over %2 KiB, it could not be opened again.</source>
        <translation>未保存 %1：文件将超过 %2 KiB，保存后无法再打开。</translation>
    </message>
    <message>
        <source>Remove some of its content, or divide it among several files.</source>
        <translation>请删减部分内容，或分成多个文件。</translation>
    </message>
    <message>
        <source>%1 is not saved, since it could not be opened again. %2</source>
        <translation>未保存 %1，因为保存后将无法再打开。%2</translation>
    </message>
    <message>
        <source>Correct that value, and save again.</source>
        <translation>请更正该值后重新保存。</translation>
    </message>
    <message>
        <source>its folder is missing, read-only or full</source>
        <translation>所在文件夹不存在、只读或磁盘已满</translation>
    </message>
    <message>
        <source>Cannot read the folder %1.</source>
        <translation>无法读取文件夹 %1。</translation>
    </message>
    <message>
        <source>Changes to modules are not being logged.</source>
        <translation>对模块的修改当前未记入变更日志。</translation>
    </message>
    <message>
        <source>The change log %1 is damaged. Lines that cannot be shown: %2.</source>
        <translation>变更日志 %1 已损坏，有 %2 行无法显示。</translation>
    </message>
    <message>
        <source>The file is kept as it is. Look at it in a text editor.</source>
        <translation>文件已原样保留，请用文本编辑器查看。</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>所有文件</translation>
    </message>
    <message>
        <source>There is no file %1.</source>
        <translation>文件 %1 不存在。</translation>
    </message>
    <message>
        <source>Check the name and the folder.</source>
        <translation>请检查文件名和所在文件夹。</translation>
    </message>
    <message>
        <source>%1 exists already. Overwrite it?</source>
        <translation>%1 已存在，是否覆盖？</translation>
    </message>
    <message>
        <source>CSV file</source>
        <translation>CSV 文件</translation>
    </message>
    <message>
        <source>PDF file</source>
        <translation>PDF 文件</translation>
    </message>
    <message>
        <source>Text file</source>
        <translation>文本文件</translation>
    </message>
    <message>
        <source>If this computer has a lid, keep it open: the system does not let this program prevent the sleep that closing it may cause.</source>
        <translation>若使用笔记本电脑，请勿合盖：系统不允许本程序阻止合盖引起的睡眠。</translation>
    </message>
    <message>
        <source>Unless another master talks to it, the watchdog trips after %1 and the outputs go to their safe values.</source>
        <translation>若没有其他主站与它通信，看门狗将在 %1 后超时，输出转为安全值。</translation>
    </message>
    <message>
        <source>Unless another master talks to it, the module resets after %1 and the outputs go to their power-on values.</source>
        <translation>若没有其他主站与它通信，模块将在 %1 后复位，输出回到上电值。</translation>
    </message>
    <message>
        <source>Polling stops.</source>
        <translation>轮询将停止。</translation>
    </message>
    <message>
        <source>Polling every %1 is too slow for this module.</source>
        <translation>每 %1 轮询一次，对该模块而言太慢。</translation>
    </message>
    <message>
        <source>Poll faster, or raise its timeout.</source>
        <translation>请缩短轮询间隔，或加大模块的超时时间。</translation>
    </message>
    <message>
        <source>The new model file lacks the module&apos;s timeout, so polls may come too late.</source>
        <translation>新的型号文件中没有该模块的超时时间，轮询可能不及时。</translation>
    </message>
    <message>
        <source>This program did not reach the module for %1 s, so its timeout ran out and moved the outputs: %2.</source>
        <translation>本程序有 %1 s 未与模块通信，模块因超时而改变了输出：%2。</translation>
    </message>
    <message>
        <source>Another master has sent a request. Polling pauses until the line is quiet.</source>
        <translation>检测到其他主站的请求。轮询暂停，待线路空闲后继续。</translation>
    </message>
    <message>
        <source>The reply may be the master&apos;s own retry, so it is not used</source>
        <translation>该应答可能是主站的重发，故不采用</translation>
    </message>
    <message>
        <source>Lines of output that were left out because nothing read them: %1.</source>
        <translation>因无人读取而丢弃的输出行数：%1。</translation>
    </message>
    <message>
        <source>Standard output cannot be written: %1.</source>
        <translation>无法写入标准输出：%1。</translation>
    </message>
    <message>
        <source>Make room where it goes, or send it elsewhere.</source>
        <translation>请为输出目标腾出空间，或改为输出到别处。</translation>
    </message>
    <message>
        <source>Results are missing, because standard output was not read.</source>
        <translation>标准输出未被读取，部分结果已丢失。</translation>
    </message>
    <message>
        <source>Send it to a file, or to a program that keeps up.</source>
        <translation>请输出到文件，或交给能及时读取的程序。</translation>
    </message>
    <message>
        <source>Watching goes on without it.</source>
        <translation>监视继续进行，但不再写入标准输出。</translation>
    </message>
    <message>
        <source>Set it on the module, or make a new backup.</source>
        <translation>请在模块上设置，或重新备份。</translation>
    </message>
    <message>
        <source>Some settings differ that this program cannot write. Set them on the module, or with the vendor&apos;s utility.</source>
        <translation>部分参数不一致，但本程序无法写入。请在模块上或用厂家软件设置。</translation>
    </message>
    <message>
        <source>%1 does not fit the present range.</source>
        <translation>%1 与当前量程不符。</translation>
    </message>
    <message>
        <source>“%1” names no unit, so %2 is taken.</source>
        <translation>“%1”未注明单位，按 %2 处理。</translation>
    </message>
    <message>
        <source>The end of the file is cut off, as by a power cut. Only its whole rows are shown.</source>
        <translation>文件末尾不完整（可能因断电所致），仅显示完整的行。</translation>
    </message>
    <message>
        <source>A recording holds at most %1 columns.</source>
        <translation>一个记录文件最多 %1 列。</translation>
    </message>
    <message>
        <source>“%1” is far from %2.</source>
        <translation>“%1”与 %2 相差很大。</translation>
    </message>
    <message>
        <source>If it is right, type it again.</source>
        <translation>如确认无误，请再输入一次。</translation>
    </message>
    <message>
        <source>Disconnect %1 from the process: the output will cross its whole range.</source>
        <translation>请断开 %1 的现场负载：即将全量程输出。</translation>
    </message>
    <message>
        <source>Do not wait for consent before an output is driven</source>
        <translation>驱动输出前不等待确认</translation>
    </message>
    <message>
        <source>Press Enter to go on, or type n to cancel.</source>
        <translation>按回车键继续，或输入 n 取消。</translation>
    </message>
    <message>
        <source>A port&apos;s RTS wire; toggle raises it only while sending (default: high, and low while listening)</source>
        <translation>串口的 RTS 信号；toggle 表示仅在发送时置高（默认：high，监听时为 low）</translation>
    </message>
    <message>
        <source>Low only while listening</source>
        <translation>仅监听时为低电平</translation>
    </message>
    <message>
        <source>The inputs of %1 do not keep one range, so its limits mean nothing and its alarm is switched off: %2.</source>
        <translation>%1的各路输入量程不再一致，其限值失去意义，报警将被关闭：%2。</translation>
    </message>
    <message>
        <source>The alarm of %1 is switched off meanwhile, and then armed again.</source>
        <translation>期间将暂时关闭 %1 的报警，完成后重新投入。</translation>
    </message>
    <message>
        <source>Its limits keep their meaning: %1.</source>
        <translation>其限值按新量程换算：%1。</translation>
    </message>
    <message>
        <source>%1 could not be put back to %2: check where it stands. The next change to this module within an hour puts it back, and Finish does at any time.</source>
        <translation>%1 未能恢复到 %2，请检查其当前输出。一小时内再次修改该模块时会自动恢复，也可随时选择继续完成。</translation>
    </message>
    <message>
        <source>It is damaged.</source>
        <translation>文件已损坏。</translation>
    </message>
    <message>
        <source>Check the module&apos;s outputs and settings, set them as they should be, then discard the unfinished work.</source>
        <translation>请检查模块的输出和参数并手动设置正确，然后放弃未完成的操作。</translation>
    </message>
    <message>
        <source>The unfinished work is for a %1, and this is a %2.</source>
        <translation>未完成的操作针对的是 %1，而当前模块是 %2。</translation>
    </message>
    <message>
        <source>Connect that module again, or discard the unfinished work.</source>
        <translation>请重新接上原模块，或放弃未完成的操作。</translation>
    </message>
    <message>
        <source>The note of unfinished work is not up to date.</source>
        <translation>未完成操作的记录未能更新。</translation>
    </message>
    <message>
        <source>The module at %1 takes address %2 at its next power-up.</source>
        <translation>位于 %1 的模块将在下次上电时改用地址 %2。</translation>
    </message>
    <message>
        <source>Choose a free address. If that module is gone, discard its unfinished work.</source>
        <translation>请选择未被占用的地址。若该模块已拆除，请放弃它未完成的操作。</translation>
    </message>
    <message>
        <source>%1 is high, so %2 goes back to its setpoint at once.</source>
        <translation>%1 为高电平，%2 将立即回到设定值。</translation>
    </message>
    <message>
        <source>%1 is high, so %2 goes to its emergency value, %3, at once.</source>
        <translation>%1 为高电平，%2 将立即输出紧急值 %3。</translation>
    </message>
    <message>
        <source>DHCP is on, so a DHCP server may give it another IP. Switch DHCP off on its web page.</source>
        <translation>DHCP 已启用，DHCP 服务器可能给它分配其他 IP。请在模块的网页上关闭 DHCP。</translation>
    </message>
    <message>
        <source>It was left on a replacement for %1.</source>
        <translation>该记录属于用来替换 %1 的备件。</translation>
    </message>
    <message>
        <source>An earlier release left it for %1, without saying of which plant.</source>
        <translation>该记录由旧版本为 %1 留下，未注明所属工程。</translation>
    </message>
    <message>
        <source>It was left by a run without a plant file, perhaps on another module.</source>
        <translation>该记录是未使用工程文件时留下的，可能属于另一个模块。</translation>
    </message>
    <message>
        <source>It was left for %1 of %2.</source>
        <translation>该记录属于 %2 中的 %1。</translation>
    </message>
    <message>
        <source>That was more than an hour ago.</source>
        <translation>至今已超过一小时。</translation>
    </message>
    <message>
        <source>Another run has written there since.</source>
        <translation>此后其他程序又写入过该处。</translation>
    </message>
    <message>
        <source>It was left on another unit: %1.</source>
        <translation>该记录属于另一台模块：%1。</translation>
    </message>
    <message>
        <source>The note of unfinished work is damaged, so nothing is put right by it.</source>
        <translation>未完成操作的记录已损坏，无法据此恢复现场。</translation>
    </message>
    <message>
        <source>So it is finished only on request.</source>
        <translation>因此不会自动处理，需手动选择继续完成。</translation>
    </message>
    <message>
        <source>The module cannot be locked against other runs, so nothing was written.</source>
        <translation>无法锁定该模块以防其他程序同时写入，因此未写入任何内容。</translation>
    </message>
    <message>
        <source>Make room in %1 or %2, and check that it can be written to.</source>
        <translation>请在 %1 或 %2 中腾出空间，并确认其可写。</translation>
    </message>
    <message>
        <source>%1: %2 is a share of the signal&apos;s span. On the process scale that is %3 %4.</source>
        <translation>%1：%2 按信号量程的百分比处理，对应工程量 %3 %4。</translation>
    </message>
    <message>
        <source>Modbus TCP cannot be overheard.</source>
        <translation>无法监听 Modbus TCP。</translation>
    </message>
    <message>
        <source>Stop listening first, if no other master is on the line.</source>
        <translation>若总线上已没有其他主站，请先停止监听。</translation>
    </message>
    <message>
        <source>The plant has no line on %1.</source>
        <translation>工程中没有位于 %1 的总线。</translation>
    </message>
    <message>
        <source>Its ports are: %1.</source>
        <translation>工程中的串口有：%1。</translation>
    </message>
    <message>
        <source>Without this file it is not known which port each line of a plant is on.</source>
        <translation>缺少此文件，就无法确定工程中各条总线对应本机的哪个串口。</translation>
    </message>
    <message>
        <source>Repair it, or delete it and map the ports again.</source>
        <translation>请修复该文件，或将其删除后重新指定串口。</translation>
    </message>
    <message>
        <source>%1 has several port maps on this computer, under different paths.</source>
        <translation>%1 在本机以不同路径保存了多份互不相同的串口映射。</translation>
    </message>
    <message>
        <source>Open it as %1.</source>
        <translation>请通过路径 %1 打开。</translation>
    </message>
    <message>
        <source>Low, so that the adapter only receives</source>
        <translation>低电平：转换器只接收</translation>
    </message>
    <message>
        <source>High, for an adapter that draws power from it</source>
        <translation>高电平：用于从 RTS 取电的转换器</translation>
    </message>
    <message>
        <source>Finishing the unfinished work does that.</source>
        <translation>继续完成未完成的操作即可恢复。</translation>
    </message>
    <message>
        <source>Measured (%1)</source>
        <comment>by an input</comment>
        <translation>示值（%1）</translation>
    </message>
    <message>
        <source>On</source>
        <comment>a relay</comment>
        <translation>吸合</translation>
    </message>
    <message>
        <source>Off</source>
        <comment>a relay</comment>
        <translation>断开</translation>
    </message>
    <message>
        <source>High</source>
        <comment>an input</comment>
        <translation>高电平</translation>
    </message>
    <message>
        <source>Low</source>
        <comment>an input</comment>
        <translation>低电平</translation>
    </message>
    <message>
        <source>Outputs go to their safe values after %1</source>
        <translation>%1 后输出切换到安全值</translation>
    </message>
    <message>
        <source>Outputs go to their power-on values after %1</source>
        <translation>%1 后输出切换到上电值</translation>
    </message>
    <message>
        <source>Disconnected</source>
        <translation>已断开</translation>
    </message>
    <message>
        <source>Line in use</source>
        <translation>线路被占用</translation>
    </message>
    <message>
        <source>Feed to reactor 1</source>
        <translation>1 号反应釜进料</translation>
    </message>
    <message>
        <source>Feed to reactor 2</source>
        <translation>2 号反应釜进料</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>紧急停车</translation>
    </message>
    <message>
        <source>Supply air</source>
        <translation>送风</translation>
    </message>
    <message>
        <source>Exhaust air</source>
        <translation>排风</translation>
    </message>
    <message>
        <source>Feed pump</source>
        <translation>进料泵</translation>
    </message>
    <message>
        <source>Standby pump</source>
        <translation>备用泵</translation>
    </message>
    <message>
        <source>Agitator</source>
        <translation>搅拌器</translation>
    </message>
    <message>
        <source>Buffer tank</source>
        <translation>缓冲罐</translation>
    </message>
    <message>
        <source>Pump suction</source>
        <translation>泵入口</translation>
    </message>
    <message>
        <source>Pump discharge</source>
        <translation>泵出口</translation>
    </message>
    <message>
        <source>High pressure</source>
        <translation>压力高</translation>
    </message>
    <message>
        <source>Stop listening once no other master is on the line.</source>
        <translation>待线路上没有其他主站后再停止监听。</translation>
    </message>
    <message>
        <source>Listen to the line instead, or disconnect the other master.</source>
        <translation>请改为监听该线路，或断开其他主站。</translation>
    </message>
    <message>
        <source>Unsaved edits would not survive a crash.</source>
        <translation>程序异常退出时，未保存的修改将会丢失。</translation>
    </message>
    <message>
        <source>changes to %1 modules</source>
        <translation>对 %1 个模块的修改</translation>
    </message>
    <message>
        <source>adding %1</source>
        <translation>添加 %1</translation>
    </message>
    <message>
        <source>removing %1</source>
        <translation>移除 %1</translation>
    </message>
    <message>
        <source>the change to %1</source>
        <translation>对 %1 的修改</translation>
    </message>
    <message>
        <source>The settings are written.</source>
        <translation>参数已写入。</translation>
    </message>
    <message>
        <source>%1: the alarm has cleared.</source>
        <translation>%1：报警已解除。</translation>
    </message>
    <message>
        <source>%1 has gone to its emergency value.</source>
        <translation>%1 已切换到紧急输出值。</translation>
    </message>
    <message>
        <source>%1 follows its setpoint again.</source>
        <translation>%1 已恢复跟随设定值。</translation>
    </message>
    <message>
        <source>%1 is disconnected.</source>
        <translation>%1 已断开。</translation>
    </message>
    <message>
        <source>Connect it to go on.</source>
        <translation>请重新连接后继续。</translation>
    </message>
    <message>
        <source>Stop the run</source>
        <translation>停止校准</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>%1 in force</source>
        <translation>%1生效中</translation>
    </message>
    <message>
        <source>Name in scripts</source>
        <translation>脚本中的名称</translation>
    </message>
    <message>
        <source>All overheard registers</source>
        <translation>监听到的全部寄存器</translation>
    </message>
    <message>
        <source>Read or write any register</source>
        <translation>读写任意寄存器</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号值</translation>
    </message>
    <message>
        <source>Another channel has the tag %1 too.</source>
        <translation>位号 %1 与另一个通道重复。</translation>
    </message>
    <message>
        <source>The plant file has %1.</source>
        <translation>工程文件中为 %1。</translation>
    </message>
    <message>
        <source>Hide unused</source>
        <translation>隐藏未用通道</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>断开</translation>
    </message>
    <message>
        <source>Line options</source>
        <translation>线路选项</translation>
    </message>
    <message>
        <source>Step or cycle time (s)</source>
        <translation>每步或每周期时间（s）</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>What will happen</source>
        <translation>将发生的情况</translation>
    </message>
    <message>
        <source>Consequences</source>
        <translation>后果</translation>
    </message>
    <message>
        <source>Not written</source>
        <translation>未写入</translation>
    </message>
    <message>
        <source>Timeout and line options</source>
        <translation>超时与线路选项</translation>
    </message>
    <message>
        <source>Keep polling if another master is heard</source>
        <translation>检测到其他主站时继续轮询</translation>
    </message>
    <message>
        <source>Delay after a reply</source>
        <translation>应答后延时</translation>
    </message>
    <message>
        <source>Delay after connecting</source>
        <translation>连接后延时</translation>
    </message>
    <message>
        <source>%1 is left at %2, set by hand. It was %3.</source>
        <translation>%1 将保持手动设定的 %2，原为 %3。</translation>
    </message>
    <message>
        <source>This program lets go of these modules. Unless another master takes over:</source>
        <translation>本程序将停止与以下模块通信。若没有其他主站接管：</translation>
    </message>
    <message>
        <source>That is too slow for these modules. Unless another master talks to them:</source>
        <translation>该周期对以下模块太慢。若没有其他主站与其通信：</translation>
    </message>
    <message>
        <source>The new model file cannot keep these modules alive. Unless another master does:</source>
        <translation>换用新的型号文件后，本程序无法维持以下模块的通信。若没有其他主站维持：</translation>
    </message>
    <message>
        <source>These outputs were set by hand. Put them back to what they were before?</source>
        <translation>以下输出是手动设定的。是否恢复为原值？</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>原值</translation>
    </message>
    <message>
        <source>Put back</source>
        <translation>恢复原值</translation>
    </message>
    <message>
        <source>A new plant was not saved when the program ended at %1.</source>
        <translation>程序于 %1 结束时，有一个新建的工程尚未保存。</translation>
    </message>
    <message>
        <source>Edits to %1 were not saved when the program ended at %2.</source>
        <translation>程序于 %2 结束时，对 %1 的修改尚未保存。</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Discard these edits for good?</source>
        <translation>要永久放弃这些修改吗？</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>转到</translation>
    </message>
    <message>
        <source>Go to a tag, module or command (Ctrl+G)</source>
        <translation>转到位号、模块或命令（Ctrl+G）</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>未找到</translation>
    </message>
    <message>
        <source>Bench</source>
        <translation>校准台</translation>
    </message>
    <message>
        <source>Undo %1</source>
        <translation>撤销%1</translation>
    </message>
    <message>
        <source>Redo %1</source>
        <translation>重做%1</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>Go to…</source>
        <translation>转到…</translation>
    </message>
    <message>
        <source>T&amp;ools</source>
        <translation>工具(&amp;O)</translation>
    </message>
    <message>
        <source>Move this page to its own window</source>
        <translation>将此页移到独立窗口</translation>
    </message>
    <message>
        <source>Modules with analog channels</source>
        <translation>带模拟量通道的模块</translation>
    </message>
    <message>
        <source>Add a module with analog channels to the plant first.</source>
        <translation>请先向工程中添加带模拟量通道的模块。</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>实时</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>报文</translation>
    </message>
    <message>
        <source>Events and sequences</source>
        <translation>事件与序列</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>隐藏</translation>
    </message>
    <message>
        <source>Set by hand: %1 · Put back…</source>
        <translation>手动设定 %1 路 · 恢复原值…</translation>
    </message>
    <message>
        <source>Events (%1)</source>
        <translation>事件（%1）</translation>
    </message>
    <message>
        <source>Close this tab</source>
        <translation>关闭此标签页</translation>
    </message>
    <message>
        <source>No row fits the filter.</source>
        <translation>没有符合筛选条件的行。</translation>
    </message>
    <message>
        <source>These rows are hidden or struck out, and are left out: %1.</source>
        <translation>以下各行已隐藏或带删除线，未读入：%1。</translation>
    </message>
    <message>
        <source>It is a workbook in the old .xls format, or one with a password.</source>
        <translation>这是旧的 .xls 格式工作簿，或设有密码的工作簿。</translation>
    </message>
    <message>
        <source>Save it as .xlsx without a password, or as CSV.</source>
        <translation>请另存为不带密码的 .xlsx，或另存为 CSV。</translation>
    </message>
    <message>
        <source>The workbook has no sheet “%1”.</source>
        <translation>工作簿中没有工作表“%1”。</translation>
    </message>
    <message>
        <source>The workbook could not be packed.</source>
        <translation>无法打包生成工作簿。</translation>
    </message>
    <message>
        <source>It is no Excel workbook, or a damaged one.</source>
        <translation>这不是 Excel 工作簿，或文件已损坏。</translation>
    </message>
    <message>
        <source>Open it in a spreadsheet program, and save it as .xlsx or CSV.</source>
        <translation>请用电子表格软件打开，另存为 .xlsx 或 CSV。</translation>
    </message>
    <message>
        <source>Unpacked, a sheet of the workbook is larger than %1 MiB.</source>
        <translation>工作簿中的工作表解压后超过 %1 MiB。</translation>
    </message>
    <message>
        <source>End it in .pdf, .csv or .xlsx.</source>
        <translation>请以 .pdf、.csv 或 .xlsx 结尾。</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel 工作簿</translation>
    </message>
    <message>
        <source>Workbook or CSV file</source>
        <translation>工作簿或 CSV 文件</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>已规划</translation>
    </message>
    <message>
        <source>Dosing valve %1</source>
        <translation>%1 号加药阀</translation>
    </message>
    <message>
        <source>New module</source>
        <translation>新模块</translation>
    </message>
    <message>
        <source>Give each module a name of its own.</source>
        <translation>请为每个模块取不同的名称。</translation>
    </message>
    <message>
        <source>Port or host</source>
        <translation>串口或主机</translation>
    </message>
    <message>
        <source>I/O type</source>
        <translation>I/O 类型</translation>
    </message>
    <message>
        <source>Signal type</source>
        <translation>信号类型</translation>
    </message>
    <message>
        <source>Range low</source>
        <translation>量程下限</translation>
    </message>
    <message>
        <source>Range high</source>
        <translation>量程上限</translation>
    </message>
    <message>
        <source>Failure value</source>
        <translation>故障值</translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation>端子</translation>
    </message>
    <message>
        <source>DAM Studio details</source>
        <translation>DAM Studio 详情</translation>
    </message>
    <message>
        <source>There is a channel 0, so the channels do not count from 1.</source>
        <translation>出现了 0 号通道，因此通道不是从 1 开始编号的。</translation>
    </message>
    <message>
        <source>Give %1.</source>
        <translation>请指定 %1。</translation>
    </message>
    <message>
        <source>Count them from 0, or correct the row.</source>
        <translation>请改为从 0 开始编号，或更正该行。</translation>
    </message>
    <message>
        <source>“%1” names no single channel of %2.</source>
        <translation>“%1”不能确定 %2 的唯一通道。</translation>
    </message>
    <message>
        <source>A %1 does nothing when its master stops, so its failure values and timeout are not used.</source>
        <translation>%1 在主站停止通信时不会动作，因此不使用其故障值和超时。</translation>
    </message>
    <message>
        <source>%1 is no module of a known model.</source>
        <translation>%1 不是已知型号的模块。</translation>
    </message>
    <message>
        <source>With no timeout set, these keep their last values when the master stops, whatever their failure values: %1.</source>
        <translation>以下模块未设置超时，主站停止通信时将保持最后的输出，不会转到故障值：%1。</translation>
    </message>
    <message>
        <source>These tags are not in the list, and stay in the plant: %1.</source>
        <translation>以下位号不在点表中，仍保留在工程中：%1。</translation>
    </message>
    <message>
        <source>These are in service. Their saved settings change, and reach them only when you restore those: %1.</source>
        <translation>以下模块已投运。本次只修改其保存的参数，执行恢复后才会写入模块：%1。</translation>
    </message>
    <message>
        <source>The row is hidden or struck out.</source>
        <translation>该行已隐藏或带删除线。</translation>
    </message>
    <message>
        <source>Say so above.</source>
        <translation>请在上方指定。</translation>
    </message>
    <message>
        <source>Several sheets look like an I/O list: %1.</source>
        <translation>有多个工作表像是 I/O 点表：%1。</translation>
    </message>
    <message>
        <source>The list does not say which model these are: %1.</source>
        <translation>点表没有给出以下模块的型号：%1。</translation>
    </message>
    <message>
        <source>The list does not say which port or host these are on: %1.</source>
        <translation>点表没有给出以下模块的串口或主机：%1。</translation>
    </message>
    <message>
        <source>The list does not say whether its channels count from 0 or from 1.</source>
        <translation>无法从点表判断通道是从 0 还是从 1 开始编号。</translation>
    </message>
    <message>
        <source>The list does not say which signal these failure values mean: %1.</source>
        <translation>点表没有说明以下故障值对应的信号：%1。</translation>
    </message>
    <message>
        <source>--fail WORD=VALUE for each, such as --fail %1=0%, or =keep to leave it as it is</source>
        <translation>每个词的 --fail WORD=VALUE，如 --fail %1=0%；写 =keep 则保持不变</translation>
    </message>
    <message>
        <source>The headings do not show which columns have the tag and the channel.</source>
        <translation>无法从表头判断哪两列是位号和通道。</translation>
    </message>
    <message>
        <source>The row names no channel.</source>
        <translation>该行没有指定通道。</translation>
    </message>
    <message>
        <source>The plant has changed since the list was read.</source>
        <translation>读取点表之后，工程已发生变化。</translation>
    </message>
    <message>
        <source>Check the changes, then import again.</source>
        <translation>请核对变更后重新导入。</translation>
    </message>
    <message>
        <source>“%1” is %2 here, but %3 in an earlier row of %4.</source>
        <translation>此处的“%1”为 %2，而 %4 前面的行中为 %3。</translation>
    </message>
    <message>
        <source>Give each module one value, and a name of its own.</source>
        <translation>每个模块只能有一个值，且名称不能重复。</translation>
    </message>
    <message>
        <source>“%1” names no single module.</source>
        <translation>“%1”不能确定唯一的模块。</translation>
    </message>
    <message>
        <source>%1 and %2 would both be at %3.</source>
        <translation>%1 和 %2 将同时位于 %3。</translation>
    </message>
    <message>
        <source>“%1” is no module address.</source>
        <translation>“%1”不是模块地址。</translation>
    </message>
    <message>
        <source>Write a whole number, or leave that column unused.</source>
        <translation>请填写整数，或不使用该列。</translation>
    </message>
    <message>
        <source>The plant has %1 as a %2. Remove it there to make it a %3.</source>
        <translation>工程中的 %1 是 %2。如要改为 %3，请先将其从工程中移除。</translation>
    </message>
    <message>
        <source>%1 stays at %2, though the list has it at %3.</source>
        <translation>%1 保持在 %2，而点表中为 %3。</translation>
    </message>
    <message>
        <source>A plant holds at most %1 modules.</source>
        <translation>一个工程最多包含 %1 个模块。</translation>
    </message>
    <message>
        <source>Split it into several plants.</source>
        <translation>请拆分为多个工程。</translation>
    </message>
    <message>
        <source>The formula for “%1” has no result: %2.</source>
        <translation>“%1”的公式没有结果：%2。</translation>
    </message>
    <message>
        <source>Open the list in a spreadsheet program, check that cell, and save it again.</source>
        <translation>请用电子表格软件打开点表，检查该单元格后重新保存。</translation>
    </message>
    <message>
        <source>%1 has no range “%2”.</source>
        <translation>%1 没有“%2”量程。</translation>
    </message>
    <message>
        <source>The list has more than %1 rows.</source>
        <translation>点表超过 %1 行。</translation>
    </message>
    <message>
        <source>No column is headed “%1”.</source>
        <translation>没有标题为“%1”的列。</translation>
    </message>
    <message>
        <source>%1 is left out, since it is only planned.</source>
        <translation>%1 仅为规划，已跳过。</translation>
    </message>
    <message>
        <source>%1 follows from where the module is planned to be.</source>
        <translation>%1 由模块的规划位置决定。</translation>
    </message>
    <message>
        <source>Change that with Module &gt; Connection.</source>
        <translation>请在“模块 &gt; 连接”中修改。</translation>
    </message>
    <message>
        <source>%1 is no setting, so it cannot be planned.</source>
        <translation>%1 不是参数，无法离线规划。</translation>
    </message>
    <message>
        <source>Set it once the module is commissioned.</source>
        <translation>请在模块投运后再设置。</translation>
    </message>
    <message>
        <source>There are not that many IP addresses from %1 on.</source>
        <translation>从 %1 起没有这么多可用的 IP 地址。</translation>
    </message>
    <message>
        <source>Start at a lower one, or plan fewer modules.</source>
        <translation>请从更小的地址开始，或减少模块数量。</translation>
    </message>
    <message>
        <source>A planned module needs a model.</source>
        <translation>规划的模块必须指定型号。</translation>
    </message>
    <message>
        <source>Choose its model.</source>
        <translation>请选择型号。</translation>
    </message>
    <message>
        <source>It is only planned, so only the plant file changes.</source>
        <translation>该模块仅为规划，因此只修改工程文件。</translation>
    </message>
    <message>
        <source>Commissioning</source>
        <translation>调试投运</translation>
    </message>
    <message>
        <source>No %1 was found that the plant does not have.</source>
        <translation>没有找到工程之外的 %1。</translation>
    </message>
    <message>
        <source>The answers are garbled, as when two modules have the same address.</source>
        <translation>应答混乱，像是有两个模块使用同一地址。</translation>
    </message>
    <message>
        <source>Connect only one new module at a time.</source>
        <translation>每次只能接入一个新模块。</translation>
    </message>
    <message>
        <source>The backup is from %1.</source>
        <translation>备份时间为 %1。</translation>
    </message>
    <message>
        <source>The backup has no date. Its plant file was last saved on %1.</source>
        <translation>备份没有记录日期。其工程文件最后保存于 %1。</translation>
    </message>
    <message>
        <source>The backup has no date.</source>
        <translation>备份没有记录日期。</translation>
    </message>
    <message>
        <source>%1 is only planned.</source>
        <translation>%1 仅为规划。</translation>
    </message>
    <message>
        <source>Commission it to give it a real module.</source>
        <translation>请通过调试投运为它配置实际模块。</translation>
    </message>
    <message>
        <source>On %1, %2 set %3 to %4, which the backup lacks.</source>
        <translation>%1，%2 将 %3 设为 %4，备份中没有这项修改。</translation>
    </message>
    <message>
        <source>Disconnect it meanwhile, or use another port. On one port, a new module is told from it by its backup, which must differ from the factory settings.</source>
        <translation>请暂时断开该模块，或改用其他串口。共用一个串口时，程序靠该模块的备份来区分新模块，因此备份须与出厂参数不同。</translation>
    </message>
    <message>
        <source>This is still %1, which has not taken its new address yet.</source>
        <translation>应答的仍是 %1，它还没有启用新地址。</translation>
    </message>
    <message>
        <source>Cycle its power, or disconnect it.</source>
        <translation>请将其重新上电，或将其断开。</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <translation>%1 为 %2</translation>
    </message>
    <message>
        <source>This module is not as from the factory: %1.</source>
        <translation>此模块不是出厂状态：%1。</translation>
    </message>
    <message>
        <source>If it is not in use, give --overwrite.</source>
        <translation>如果它未在使用，请加 --overwrite。</translation>
    </message>
    <message>
        <source>If it is not in use, tick “Overwrite a used module”.</source>
        <translation>如果它未在使用，请勾选“覆盖用过的模块”。</translation>
    </message>
    <message>
        <source>This module is only planned: its settings are in the plant file.</source>
        <translation>此模块仅为规划：其参数只保存在工程文件中。</translation>
    </message>
    <message>
        <source>Commission it to give them to a real module.</source>
        <translation>调试投运后，这些参数才会写入实际模块。</translation>
    </message>
    <message>
        <source>No module of the plant is commissioned yet.</source>
        <translation>工程中还没有已投运的模块。</translation>
    </message>
    <message>
        <source>Run “damctl commission” for each.</source>
        <translation>请对每个模块运行“damctl commission”。</translation>
    </message>
    <message>
        <source>Write it as NAME=VALUE.</source>
        <translation>请写成“名称=值”的形式。</translation>
    </message>
    <message>
        <source>The list changes nothing.</source>
        <translation>点表没有带来任何变更。</translation>
    </message>
    <message>
        <source>Line %1 is left out: %2</source>
        <translation>第 %1 行未导入：%2</translation>
    </message>
    <message>
        <source>Unused columns: %1.</source>
        <translation>未使用的列：%1。</translation>
    </message>
    <message>
        <source>The workbook&apos;s sheet that has the list</source>
        <translation>点表所在的工作表</translation>
    </message>
    <message>
        <source>What a column holds: %1</source>
        <translation>某一列的含义：%1</translation>
    </message>
    <message>
        <source>The number that the list gives a module&apos;s first channel</source>
        <translation>点表中模块第一个通道的编号</translation>
    </message>
    <message>
        <source>The signal that a failure value such as FC means, or keep</source>
        <translation>FC 等故障值对应的信号；keep 表示保持不变</translation>
    </message>
    <message>
        <source>For new modules that the list gives no model; none leaves them out</source>
        <translation>点表未给出型号的新模块所用的型号；none 表示不导入</translation>
    </message>
    <message>
        <source>For new modules that the list gives no port or host</source>
        <translation>点表未给出串口或主机的新模块所用的串口或主机</translation>
    </message>
    <message>
        <source>Read an I/O list (.xlsx, .csv) into a plant file; nothing is sent</source>
        <translation>将 I/O 点表（.xlsx、.csv）导入工程文件；不发送任何报文</translation>
    </message>
    <message>
        <source>Write the plant as an I/O list (.xlsx, .csv)</source>
        <translation>将工程导出为 I/O 点表（.xlsx、.csv）</translation>
    </message>
    <message>
        <source>Give --plant, and one of its modules with --module.</source>
        <translation>请用 --plant 指定工程文件，并用 --module 指定其中的模块。</translation>
    </message>
    <message>
        <source>The module is set up, but the plant file still has it as planned.</source>
        <translation>模块已设置完毕，但工程文件中仍标记为已规划。</translation>
    </message>
    <message>
        <source>Where the new module is (default: the line that it is for)</source>
        <translation>新模块所在的串口（默认：它所属的总线）</translation>
    </message>
    <message>
        <source>Give a new module its planned settings and address</source>
        <translation>将规划的参数和地址写入新模块</translation>
    </message>
    <message>
        <source>Take a module that is not as from the factory</source>
        <translation>允许使用不是出厂状态的模块</translation>
    </message>
    <message>
        <source>Verified</source>
        <translation>已核对</translation>
    </message>
    <message>
        <source>Planned modules</source>
        <translation>规划的模块</translation>
    </message>
    <message>
        <source>Its factory IP</source>
        <translation>其出厂 IP</translation>
    </message>
    <message>
        <source>Overwrite a used module</source>
        <translation>覆盖用过的模块</translation>
    </message>
    <message>
        <source>Its own line</source>
        <translation>其所属总线</translation>
    </message>
    <message>
        <source>Adapter</source>
        <translation>适配器</translation>
    </message>
    <message>
        <source>Search the line</source>
        <translation>搜索总线</translation>
    </message>
    <message>
        <source>Connect a simulated module</source>
        <translation>接入一个仿真模块</translation>
    </message>
    <message>
        <source>Import an I/O list, or plan modules by hand, from the Plant menu.</source>
        <translation>请在“工程”菜单中导入 I/O 点表，或手动规划模块。</translation>
    </message>
    <message>
        <source>Save the plant: it now has a backup of each module.</source>
        <translation>请保存工程：其中已有每个模块的备份。</translation>
    </message>
    <message>
        <source>Searching for a %1 that the plant does not have…</source>
        <translation>正在搜索工程之外的 %1…</translation>
    </message>
    <message>
        <source>A module has answered. Press Enter to make it %1, at %2.</source>
        <translation>已有模块应答。按回车键将其设为 %1，位于 %2。</translation>
    </message>
    <message>
        <source>Writing and reading back…</source>
        <translation>正在写入并回读…</translation>
    </message>
    <message>
        <source>Set the switches of a %1 as its Wiring tab shows, connect it, and power it up. It is looked for at %2.</source>
        <translation>请按“接线”页设置 %1 的拨码开关，接入并上电。程序将在 %2 查找它。</translation>
    </message>
    <message>
        <source>Connect one new %1, and power it up. It is looked for at %2.</source>
        <translation>请接入一个新的 %1 并上电。程序将在 %2 查找它。</translation>
    </message>
    <message>
        <source>No module is planned</source>
        <translation>没有规划的模块</translation>
    </message>
    <message>
        <source>All modules are commissioned</source>
        <translation>全部模块已投运</translation>
    </message>
    <message>
        <source>%1 (%2 of %3)</source>
        <translation>%1（第 %2 个，共 %3 个）</translation>
    </message>
    <message>
        <source>Waiting for it to answer…</source>
        <translation>正在等待应答…</translation>
    </message>
    <message>
        <source>New modules: %1. Changes: %2. Rows left out: %3.</source>
        <translation>新模块 %1 个，变更 %2 项，未导入 %3 行。</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>未导入</translation>
    </message>
    <message>
        <source>No row is left out.</source>
        <translation>没有未导入的行。</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>各列</translation>
    </message>
    <message>
        <source>New modules</source>
        <translation>新模块</translation>
    </message>
    <message>
        <source>Nothing is written to the modules.</source>
        <translation>不会写入任何模块。</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>工作表</translation>
    </message>
    <message>
        <source>From 0, as on the terminals</source>
        <translation>从 0 开始，与端子标识一致</translation>
    </message>
    <message>
        <source>From 1</source>
        <translation>从 1 开始</translation>
    </message>
    <message>
        <source>Channels count</source>
        <translation>通道编号</translation>
    </message>
    <message>
        <source>Leave as it is</source>
        <translation>保持不变</translation>
    </message>
    <message>
        <source>A share of the signal, or such as 4 mA</source>
        <translation>信号的百分比，或如 4 mA</translation>
    </message>
    <message>
        <source>%1 means</source>
        <translation>%1 表示</translation>
    </message>
    <message>
        <source>IO list</source>
        <translation>IO 点表</translation>
    </message>
    <message>
        <source>Reading the list</source>
        <translation>正在读取点表</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>不使用</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>列</translation>
    </message>
    <message>
        <source>For example</source>
        <translation>示例</translation>
    </message>
    <message>
        <source>All of these</source>
        <translation>以下全部</translation>
    </message>
    <message>
        <source>As in the list</source>
        <translation>按点表</translation>
    </message>
    <message>
        <source>As above</source>
        <translation>同上</translation>
    </message>
    <message>
        <source>Listed or next free</source>
        <translation>按点表或顺延</translation>
    </message>
    <message>
        <source>Commission</source>
        <translation>投运</translation>
    </message>
    <message>
        <source>AO gives AO-01, AO-02 and so on</source>
        <translation>如填 AO，则依次为 AO-01、AO-02……</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Say where the first is to be. The others get the addresses or IPs after it. Nothing is sent to a planned module.</source>
        <translation>请填写第一个模块的位置，其余模块依次使用其后的地址或 IP。不会向规划的模块发送任何报文。</translation>
    </message>
    <message>
        <source>Plan modules</source>
        <translation>规划模块</translation>
    </message>
    <message>
        <source>Take the dead module out. Connect a new %1 with factory settings, and power it up. It should answer here. If another module has this address, disconnect that meanwhile.</source>
        <translation>拆下损坏的模块。接入一个出厂状态的 %1 并上电，它应在下面的位置应答。如果另一个模块正在使用此地址，请暂时将其断开。</translation>
    </message>
    <message>
        <source>Try a demo cabinet</source>
        <translation>试用演示机柜</translation>
    </message>
    <message>
        <source>Export the I/O list…</source>
        <translation>导出 I/O 点表…</translation>
    </message>
    <message>
        <source>Blank I/O list…</source>
        <translation>空白 I/O 点表…</translation>
    </message>
    <message>
        <source>Plan modules…</source>
        <translation>规划模块…</translation>
    </message>
    <message>
        <source>Commission planned modules</source>
        <translation>投运规划的模块</translation>
    </message>
    <message>
        <source>%1 planned</source>
        <translation>已规划 %1</translation>
    </message>
    <message>
        <source>Start from an I/O list</source>
        <translation>从 I/O 点表开始</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>用途</translation>
    </message>
    <message>
        <source>a trial</source>
        <translation>实测验证</translation>
    </message>
    <message>
        <source>a loop check</source>
        <translation>回路测试</translation>
    </message>
    <message>
        <source>a fail-safe test</source>
        <translation>故障安全测试</translation>
    </message>
    <message>
        <source>Cooling fan</source>
        <translation>冷却风机</translation>
    </message>
    <message>
        <source>Steam valve</source>
        <translation>蒸汽阀</translation>
    </message>
    <message>
        <source>Filter inlet</source>
        <translation>过滤器入口</translation>
    </message>
    <message>
        <source>Filter outlet</source>
        <translation>过滤器出口</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>参数修改</translation>
    </message>
    <message>
        <source>Plant edit</source>
        <translation>工程编辑</translation>
    </message>
    <message>
        <source>Trip</source>
        <translation>保护动作</translation>
    </message>
    <message>
        <source>Outage</source>
        <translation>通信中断</translation>
    </message>
    <message>
        <source>Loop check</source>
        <translation>回路测试</translation>
    </message>
    <message>
        <source>Fail-safe test</source>
        <translation>故障安全测试</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>基线</translation>
    </message>
    <message>
        <source>Acceptance</source>
        <translation>让步接受</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>其他</translation>
    </message>
    <message>
        <source>The history %1 is damaged. Lines that cannot be shown: %2.</source>
        <translation>历史记录 %1 已损坏。无法显示的行数：%2。</translation>
    </message>
    <message>
        <source>The history has no entry “%1”.</source>
        <translation>历史记录中没有条目“%1”。</translation>
    </message>
    <message>
        <source>“%1” is too short to name one entry.</source>
        <translation>“%1”太短，无法唯一确定条目。</translation>
    </message>
    <message>
        <source>“damctl changes --plant” lists the entries with their ids.</source>
        <translation>“damctl changes --plant”可列出条目及其编号。</translation>
    </message>
    <message>
        <source>The plant&apos;s history cannot be saved.</source>
        <translation>无法保存工程的历史记录。</translation>
    </message>
    <message>
        <source>%1 holds no history.</source>
        <translation>%1 中没有历史记录。</translation>
    </message>
    <message>
        <source>Choose the .damhistory file beside the other copy of the plant.</source>
        <translation>请选择另一份工程文件旁边的 .damhistory 文件。</translation>
    </message>
    <message>
        <source>The plant has no file yet.</source>
        <translation>工程尚未保存为文件。</translation>
    </message>
    <message>
        <source>Save it first.</source>
        <translation>请先保存。</translation>
    </message>
    <message>
        <source>Neither %1 nor the data folder can be written. Save the plant elsewhere, or its latest history will be lost.</source>
        <translation>%1 和数据文件夹均无法写入。请将工程另存到别处，否则最近的历史记录将丢失。</translation>
    </message>
    <message>
        <source>%1 cannot be written. The history is kept on this computer until it can, or until the plant is saved elsewhere.</source>
        <translation>无法写入 %1。历史记录暂存在本机，待其可写或工程另存后转入。</translation>
    </message>
    <message>
        <source>Some of the history could not be written to %1. It is kept on this computer until the plant is opened again.</source>
        <translation>部分历史记录未能写入 %1，已暂存在本机，下次打开工程时转入。</translation>
    </message>
    <message>
        <source>Feedback</source>
        <translation>反馈位号</translation>
    </message>
    <message>
        <source>%1 of %2 passed</source>
        <translation>合格 %1/%2</translation>
    </message>
    <message>
        <source>%1 failed</source>
        <translation>不合格 %1</translation>
    </message>
    <message>
        <source>%1 stale</source>
        <translation>需重测 %1</translation>
    </message>
    <message>
        <source>%1 open</source>
        <translation>未测 %1</translation>
    </message>
    <message>
        <source>It was checked at another place: %1.</source>
        <translation>测试时它在另一位置：%1。</translation>
    </message>
    <message>
        <source>The module has been replaced since.</source>
        <translation>此后模块已更换。</translation>
    </message>
    <message>
        <source>The process scale has changed since.</source>
        <translation>此后工程量换算已更改。</translation>
    </message>
    <message>
        <source>The range has changed since.</source>
        <translation>此后量程已更改。</translation>
    </message>
    <message>
        <source>Its safety settings have changed since.</source>
        <translation>此后安全参数已更改。</translation>
    </message>
    <message>
        <source>The tolerance is out of range.</source>
        <translation>允许误差超出范围。</translation>
    </message>
    <message>
        <source>Give one from %1 to %2, in percent of span.</source>
        <translation>请给出 %1 至 %2 之间的值，单位为量程的百分比。</translation>
    </message>
    <message>
        <source>Open</source>
        <comment>a check that is still to do</comment>
        <translation>未完成</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>Stale</source>
        <comment>a check that no longer holds</comment>
        <translation>需重测</translation>
    </message>
    <message>
        <source>Stored setpoint</source>
        <translation>寄存器设定值</translation>
    </message>
    <message>
        <source>Seen by a person</source>
        <translation>人工目视</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>within %1 s</source>
        <translation>%1 s 以内</translation>
    </message>
    <message>
        <source>after %1 s</source>
        <translation>%1 s 后</translation>
    </message>
    <message>
        <source>Its safe value is not known.</source>
        <translation>其安全值未知。</translation>
    </message>
    <message>
        <source>%1 will go to %2, then to its emergency value, %3, and then be put back.</source>
        <translation>%1 将先输出 %2，再转到紧急输出值 %3，然后恢复原值。</translation>
    </message>
    <message>
        <source>Make sure that the process is ready for it.</source>
        <translation>请确认工艺条件允许。</translation>
    </message>
    <message>
        <source>It is stuck: it did not go to %1 for the test.</source>
        <translation>输出卡死：测试时未能到达 %1。</translation>
    </message>
    <message>
        <source>The module did not see %1 go high.</source>
        <translation>模块未检测到 %1 变为高电平。</translation>
    </message>
    <message>
        <source>It did not go to its safe value, %1.</source>
        <translation>未到达安全值 %1。</translation>
    </message>
    <message>
        <source>%1 is still high.</source>
        <translation>%1 仍为高电平。</translation>
    </message>
    <message>
        <source>Make %1 go high, as an emergency would, and press Enter.</source>
        <translation>请模拟紧急情况，使 %1 变为高电平，然后按 Enter。</translation>
    </message>
    <message>
        <source>Let %1 go low again, and press Enter.</source>
        <translation>请使 %1 恢复低电平，然后按 Enter。</translation>
    </message>
    <message>
        <source>%1 has no emergency input that is enabled.</source>
        <translation>%1 未启用紧急输入。</translation>
    </message>
    <message>
        <source>Enable it first.</source>
        <translation>请先启用。</translation>
    </message>
    <message>
        <source>Its model has no known way to fail safe.</source>
        <translation>该型号没有已知的故障安全机制。</translation>
    </message>
    <message>
        <source>No timeout is on: if the master stops, it keeps its last value.</source>
        <translation>未启用超时保护：主站停止后将保持最后的值。</translation>
    </message>
    <message>
        <source>Its emergency input is high.</source>
        <translation>其紧急输入为高电平。</translation>
    </message>
    <message>
        <source>The watchdog of %1 will be fed, and then left to trip, which takes up to %2 s.</source>
        <translation>将先给 %1 喂狗，再停止喂狗等待其超时，最长 %2 s。</translation>
    </message>
    <message>
        <source>%1 will hear nothing for %2 s.</source>
        <translation>将停止与 %1 通信 %2 s。</translation>
    </message>
    <message>
        <source>All its outputs should go to their safe values. These are moved first, and watched: %1.</source>
        <translation>其全部输出应转到安全值。以下输出会先被驱动并接受检查：%1。</translation>
    </message>
    <message>
        <source>Afterwards, all are put back.</source>
        <translation>结束后全部恢复原值。</translation>
    </message>
    <message>
        <source>The watchdog had tripped before the test, and will trip again unless a master feeds it.</source>
        <translation>测试前看门狗已超时；若无主站喂狗，它将再次超时。</translation>
    </message>
    <message>
        <source>Moving the outputs away from their safe values.</source>
        <translation>正在将输出驱离安全值。</translation>
    </message>
    <message>
        <source>Waiting for the watchdog to trip.</source>
        <translation>正在等待看门狗超时。</translation>
    </message>
    <message>
        <source>Keeping silent for %1 s.</source>
        <translation>停止通信 %1 s。</translation>
    </message>
    <message>
        <source>The module had not acted after %1 s. Its timeout does not work, or other traffic keeps it alive.</source>
        <translation>%1 s 后模块仍未动作。其超时保护失效，或有其他通信使其保持在线。</translation>
    </message>
    <message>
        <source>The module acted, but the output is stuck at %1.</source>
        <translation>模块已动作，但输出卡在 %1。</translation>
    </message>
    <message>
        <source>%1 cannot be read as the feedback of %2. It must be the tag of one input of the same kind, on a module that answers.</source>
        <translation>无法读取 %1 作为 %2 的反馈。它必须是在线模块上同类输入的唯一位号。</translation>
    </message>
    <message>
        <source>The feedback %1 no longer answers.</source>
        <translation>反馈 %1 不再应答。</translation>
    </message>
    <message>
        <source>Check its module, then check the loop again.</source>
        <translation>请检查其所在模块，然后重新测试该回路。</translation>
    </message>
    <message>
        <source>Waiting for %1 to show %2.</source>
        <translation>等待 %1 显示 %2。</translation>
    </message>
    <message>
        <source>%1 should be at %2. Press Enter if it is. If not, type what is seen, or n.</source>
        <translation>%1 应为 %2。相符请按 Enter；不符请输入现场看到的值，或输入 n。</translation>
    </message>
    <message>
        <source>What is seen</source>
        <translation>现场看到的值</translation>
    </message>
    <message>
        <source>ON</source>
        <translation>接通</translation>
    </message>
    <message>
        <source>OFF</source>
        <translation>断开</translation>
    </message>
    <message>
        <source>The values that were applied are too close together to prove anything.</source>
        <translation>施加的各值过于接近，无法说明问题。</translation>
    </message>
    <message>
        <source>Check it again, with values from both ends of the range.</source>
        <translation>请使用量程两端的值重新测试。</translation>
    </message>
    <message>
        <source>Make %1 go %2 in the field, and press Enter.</source>
        <translation>请在现场使 %1 %2，然后按 Enter。</translation>
    </message>
    <message>
        <source>Apply %2 to %1 in the field. Press Enter, or type what is really applied.</source>
        <translation>请在现场给 %1 施加 %2。按 Enter 确认，或输入实际施加的值。</translation>
    </message>
    <message>
        <source>%1 will be switched on and off, and then put back.</source>
        <translation>%1 将接通、断开，然后恢复原状态。</translation>
    </message>
    <message>
        <source>%1 will cross its whole range, and then be put back.</source>
        <translation>%1 将全量程动作，然后恢复原值。</translation>
    </message>
    <message>
        <source>The module&apos;s output is stuck or open: set to %1, it reads back %2.</source>
        <translation>模块输出卡死或开路：设定为 %1，回读为 %2。</translation>
    </message>
    <message>
        <source>No channel has the tag “%1”.</source>
        <translation>没有位号为“%1”的通道。</translation>
    </message>
    <message>
        <source>“damctl loops” lists the tags.</source>
        <translation>“damctl loops”可列出全部位号。</translation>
    </message>
    <message>
        <source>Several channels have the tag “%1”.</source>
        <translation>多个通道的位号都是“%1”。</translation>
    </message>
    <message>
        <source>Give each a tag of its own, or choose one with --module.</source>
        <translation>请给每个通道单独的位号，或用 --module 指定。</translation>
    </message>
    <message>
        <source>%1 does not follow its setpoint now, so it cannot be checked.</source>
        <translation>%1 当前不跟随设定值，无法测试。</translation>
    </message>
    <message>
        <source>It is %1 % of span off at %2. The tolerance is %3 %.</source>
        <translation>在 %2 处偏差为量程的 %1 %，允许误差为 %3 %。</translation>
    </message>
    <message>
        <source>%1 moved with it.</source>
        <translation>%1 也随之变化。</translation>
    </message>
    <message>
        <source>%1 did not move, but %2 did. The wires may be crossed.</source>
        <translation>%1 没有变化，而 %2 变化了。可能接线交叉。</translation>
    </message>
    <message>
        <source>It was not seen to reach %1.</source>
        <translation>现场未见其到达 %1。</translation>
    </message>
    <message>
        <source>There was no valid reading at %1.</source>
        <translation>在 %1 处没有有效读数。</translation>
    </message>
    <message>
        <source>It is stuck at %1.</source>
        <translation>卡在 %1。</translation>
    </message>
    <message>
        <source>It is reversed.</source>
        <translation>动作方向相反。</translation>
    </message>
    <message>
        <source>Removed module</source>
        <translation>已移除的模块</translation>
    </message>
    <message>
        <source>The plant file was made. Modules: %1.</source>
        <translation>已创建工程文件。模块数：%1。</translation>
    </message>
    <message>
        <source>Calibrations</source>
        <translation>校准记录</translation>
    </message>
    <message>
        <source>Ranges</source>
        <translation>量程</translation>
    </message>
    <message>
        <source>Technician</source>
        <translation>校准员</translation>
    </message>
    <message>
        <source>Client</source>
        <translation>业主</translation>
    </message>
    <message>
        <source>Document number</source>
        <translation>文件编号</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>版次</translation>
    </message>
    <message>
        <source>Every check is done, and no finding is open.</source>
        <translation>全部测试已完成，没有遗留问题。</translation>
    </message>
    <message>
        <source>Checks or findings are still open.</source>
        <translation>尚有测试未完成或问题未关闭。</translation>
    </message>
    <message>
        <source>Loops</source>
        <translation>回路</translation>
    </message>
    <message>
        <source>Fail-safe tests</source>
        <translation>故障安全测试</translation>
    </message>
    <message>
        <source>Open findings</source>
        <translation>遗留问题</translation>
    </message>
    <message>
        <source>Accepted findings</source>
        <translation>已接受的问题</translation>
    </message>
    <message>
        <source>Emergency input</source>
        <translation>紧急输入</translation>
    </message>
    <message>
        <source>Master lost</source>
        <translation>主站中断</translation>
    </message>
    <message>
        <source>Loop checks</source>
        <translation>回路测试</translation>
    </message>
    <message>
        <source>Expected → observed</source>
        <translation>期望值 → 观测值</translation>
    </message>
    <message>
        <source>Evidence</source>
        <translation>依据</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>测试人</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>触发条件</translation>
    </message>
    <message>
        <source>Punch list</source>
        <translation>尾项清单</translation>
    </message>
    <message>
        <source>A reading passes within %1 % of span.</source>
        <translation>读数偏差不超过量程的 %1 % 为合格。</translation>
    </message>
    <message>
        <source>For %1 it is %2 %.</source>
        <translation>%1 为 %2 %。</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>汇总</translation>
    </message>
    <message>
        <source>Handover report</source>
        <translation>交工报告</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>读数</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>期望值</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>观测值</translation>
    </message>
    <message>
        <source>Tolerance (% of span)</source>
        <translation>允许误差（%FS）</translation>
    </message>
    <message>
        <source>Rev. %1</source>
        <translation>版次 %1</translation>
    </message>
    <message>
        <source>Commissioning report: the loop checks, fail-safe tests and settings of the remote I/O.</source>
        <translation>调试报告：远程 I/O 的回路测试、故障安全测试及参数。</translation>
    </message>
    <message>
        <source>Reviewed by</source>
        <translation>审核</translation>
    </message>
    <message>
        <source>None.</source>
        <translation>无。</translation>
    </message>
    <message>
        <source>No channel has a tag.</source>
        <translation>没有通道设置了位号。</translation>
    </message>
    <message>
        <source>No output is in use.</source>
        <translation>没有使用中的输出。</translation>
    </message>
    <message>
        <source>Evidence: “measured” was read from an input or a read-back. A stored setpoint shows what the module meant to put out, and not what its terminals carried.</source>
        <translation>依据：“实测”取自输入通道或回读值。寄存器设定值只表明模块打算输出的值，并不代表端子上的实际信号。</translation>
    </message>
    <message>
        <source>A finding is accepted only with a reason.</source>
        <translation>接受问题必须填写理由。</translation>
    </message>
    <message>
        <source>Say why it is intended.</source>
        <translation>请说明为何属于设计意图。</translation>
    </message>
    <message>
        <source>No longer accepted. %1</source>
        <translation>撤销接受。%1</translation>
    </message>
    <message>
        <source>Data bits</source>
        <translation>数据位</translation>
    </message>
    <message>
        <source>Stop bits</source>
        <translation>停止位</translation>
    </message>
    <message>
        <source>The modules now</source>
        <translation>模块当前值</translation>
    </message>
    <message>
        <source>Give it a name of its own, such as “Handover”.</source>
        <translation>请起一个不重复的名称，如“交工”。</translation>
    </message>
    <message>
        <source>The baseline has no name.</source>
        <translation>基线没有名称。</translation>
    </message>
    <message>
        <source>There is a baseline “%1” already.</source>
        <translation>已有名为“%1”的基线。</translation>
    </message>
    <message>
        <source>Baseline “%1”. Modules: %2.</source>
        <translation>基线“%1”。模块数：%2。</translation>
    </message>
    <message>
        <source>There is no baseline “%1”.</source>
        <translation>没有名为“%1”的基线。</translation>
    </message>
    <message>
        <source>“damctl baseline --plant” lists them.</source>
        <translation>“damctl baseline --plant”可列出全部基线。</translation>
    </message>
    <message>
        <source>Changed by</source>
        <translation>修改人</translation>
    </message>
    <message>
        <source>Not in the history</source>
        <translation>历史中无记录</translation>
    </message>
    <message>
        <source>These modules were not read, so their saved settings stand in: %1.</source>
        <translation>以下模块未能读取，以其已保存的参数代替：%1。</translation>
    </message>
    <message>
        <source>The module was commissioned.</source>
        <translation>模块已投运。</translation>
    </message>
    <message>
        <source>The module was replaced.</source>
        <translation>模块已更换。</translation>
    </message>
    <message>
        <source>That change was refused, so there is nothing to take back.</source>
        <translation>该次修改被拒绝，无需撤回。</translation>
    </message>
    <message>
        <source>Choose another entry.</source>
        <translation>请选择其他条目。</translation>
    </message>
    <message>
        <source>The value before that change is not known.</source>
        <translation>该次修改之前的值未知。</translation>
    </message>
    <message>
        <source>Set the value by hand, or restore a backup.</source>
        <translation>请手动设置，或从备份恢复。</translation>
    </message>
    <message>
        <source>The plant no longer has the module of that change: %1.</source>
        <translation>工程中已没有该次修改所涉及的模块：%1。</translation>
    </message>
    <message>
        <source>%1 has changed again since, and is now %2.</source>
        <translation>%1 此后又被修改，当前为 %2。</translation>
    </message>
    <message>
        <source>Take back the later change first, or set the value by hand.</source>
        <translation>请先撤回后来的修改，或手动设置。</translation>
    </message>
    <message>
        <source>Takes back the change %1.</source>
        <translation>撤回修改 %1。</translation>
    </message>
    <message>
        <source>Why this is done, for the plant&apos;s history</source>
        <translation>操作理由，记入工程的历史记录</translation>
    </message>
    <message>
        <source>Do not ask for consent</source>
        <translation>不询问确认</translation>
    </message>
    <message>
        <source>Entries taken in: %1.</source>
        <translation>已并入的条目数：%1。</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>编号</translation>
    </message>
    <message>
        <source>No plant is named.</source>
        <translation>未指定工程。</translation>
    </message>
    <message>
        <source>Give --plant with its file.</source>
        <translation>请用 --plant 指定工程文件。</translation>
    </message>
    <message>
        <source>That entry is no change to a module.</source>
        <translation>该条目不是对模块的修改。</translation>
    </message>
    <message>
        <source>%1 goes back to %2.</source>
        <translation>%1 将恢复为 %2。</translation>
    </message>
    <message>
        <source>A baseline is of the whole plant.</source>
        <translation>基线针对整个工程。</translation>
    </message>
    <message>
        <source>Leave out --module.</source>
        <translation>请去掉 --module。</translation>
    </message>
    <message>
        <source>The baseline “%1” is saved.</source>
        <translation>基线“%1”已保存。</translation>
    </message>
    <message>
        <source>Show this computer&apos;s change log, or a plant&apos;s history</source>
        <translation>显示本机的修改日志或工程的历史记录</translation>
    </message>
    <message>
        <source>Show the history of this plant</source>
        <translation>显示此工程的历史记录</translation>
    </message>
    <message>
        <source>Only these kinds of entry, such as change or loop</source>
        <translation>只显示这些类型的条目，如 change 或 loop</translation>
    </message>
    <message>
        <source>First take in the history of another copy of the plant</source>
        <translation>先并入该工程另一份副本的历史记录</translation>
    </message>
    <message>
        <source>Take one change back</source>
        <translation>撤回一次修改</translation>
    </message>
    <message>
        <source>Take a named baseline of the settings, compare one, or list them</source>
        <translation>建立命名的参数基线、比较基线或列出基线</translation>
    </message>
    <message>
        <source>Compare it with the modules</source>
        <translation>与模块比较</translation>
    </message>
    <message>
        <source>Compare it with this other baseline</source>
        <translation>与另一基线比较</translation>
    </message>
    <message>
        <source>In percent of span (default: 2)</source>
        <translation>单位为量程的百分比（默认：2）</translation>
    </message>
    <message>
        <source>Who checks (default: the login name)</source>
        <translation>测试人（默认：登录名）</translation>
    </message>
    <message>
        <source>A note to go with the result</source>
        <translation>随结果记录的备注</translation>
    </message>
    <message>
        <source>Give a line for each point.</source>
        <translation>每个测试点需要一行输入。</translation>
    </message>
    <message>
        <source>Type a note for the punch list, or just press Enter.</source>
        <translation>请输入尾项备注，或直接按 Enter。</translation>
    </message>
    <message>
        <source>There is nothing to test.</source>
        <translation>没有可测试的项目。</translation>
    </message>
    <message>
        <source>The punch list has no item “%1”.</source>
        <translation>尾项清单中没有“%1”。</translation>
    </message>
    <message>
        <source>“damctl punch” lists the items with their ids.</source>
        <translation>“damctl punch”可列出尾项及其编号。</translation>
    </message>
    <message>
        <source>List the loop check of each tagged channel</source>
        <translation>列出每个有位号通道的回路测试结果</translation>
    </message>
    <message>
        <source>Go by the files alone, and read no module</source>
        <translation>仅依据文件，不读取模块</translation>
    </message>
    <message>
        <source>Check one loop at 0, 50 and 100 %</source>
        <translation>在 0、50、100 % 三点测试一个回路</translation>
    </message>
    <message>
        <source>Test what the outputs do when their master stops</source>
        <translation>测试主站停止后各输出的动作</translation>
    </message>
    <message>
        <source>Test the emergency inputs instead, with a person&apos;s help</source>
        <translation>改为测试紧急输入，需人工配合</translation>
    </message>
    <message>
        <source>Ask what is seen wherever nothing measures the output</source>
        <translation>没有测量手段的输出，询问现场看到的值</translation>
    </message>
    <message>
        <source>List what must be mended before the handover, or accept a finding</source>
        <translation>列出交工前需整改的尾项，或接受某个问题</translation>
    </message>
    <message>
        <source>Accept this item as intended; needs --reason</source>
        <translation>将此项作为设计意图接受；需要 --reason</translation>
    </message>
    <message>
        <source>Take an acceptance back</source>
        <translation>撤销接受</translation>
    </message>
    <message>
        <source>The results need a workbook, since they fill several sheets.</source>
        <translation>结果包含多个工作表，需要保存为工作簿。</translation>
    </message>
    <message>
        <source>End the name in .xlsx.</source>
        <translation>请以 .xlsx 作为扩展名。</translation>
    </message>
    <message>
        <source>With .xlsx: the handover&apos;s results in place of the register sheet</source>
        <translation>用于 .xlsx：导出交工结果而不是寄存器表</translation>
    </message>
    <message>
        <source>Only live points in the register sheet</source>
        <translation>寄存器表只含实时点</translation>
    </message>
    <message>
        <source>Write a handover report (.pdf) or a register sheet (.csv, .xlsx)</source>
        <translation>生成交工报告（.pdf）或寄存器表（.csv、.xlsx）</translation>
    </message>
    <message>
        <source>Compare baselines</source>
        <translation>比较基线</translation>
    </message>
    <message>
        <source>Handover</source>
        <translation>交工</translation>
    </message>
    <message>
        <source>The settings of all modules are read, and kept in the history under this name.</source>
        <translation>将读取全部模块的参数，并以此名称存入历史记录。</translation>
    </message>
    <message>
        <source>Take a baseline</source>
        <translation>建立基线</translation>
    </message>
    <message>
        <source>The plant has no baseline yet.</source>
        <translation>工程还没有基线。</translation>
    </message>
    <message>
        <source>Take one first.</source>
        <translation>请先建立基线。</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>比较对象</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Plant edits</source>
        <translation>工程编辑</translation>
    </message>
    <message>
        <source>Trips and outages</source>
        <translation>保护动作与中断</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>测试结果</translation>
    </message>
    <message>
        <source>Baselines</source>
        <translation>基线</translation>
    </message>
    <message>
        <source>Goes back to</source>
        <translation>恢复为</translation>
    </message>
    <message>
        <source>Take back</source>
        <translation>撤回</translation>
    </message>
    <message>
        <source>Taking a change back</source>
        <translation>正在撤回修改</translation>
    </message>
    <message>
        <source>History of the plant</source>
        <translation>工程历史记录</translation>
    </message>
    <message>
        <source>Changes, trips and results will be listed here, and kept beside the plant&apos;s file.</source>
        <translation>修改、保护动作和测试结果将列在这里，并保存在工程文件旁。</translation>
    </message>
    <message>
        <source>Take back…</source>
        <translation>撤回…</translation>
    </message>
    <message>
        <source>Reason…</source>
        <translation>理由…</translation>
    </message>
    <message>
        <source>Baselines and copies</source>
        <translation>基线与副本</translation>
    </message>
    <message>
        <source>Take a baseline…</source>
        <translation>建立基线…</translation>
    </message>
    <message>
        <source>Compare baselines…</source>
        <translation>比较基线…</translation>
    </message>
    <message>
        <source>Merge another copy&apos;s history…</source>
        <translation>并入另一副本的历史记录…</translation>
    </message>
    <message>
        <source>Give channels their tags, or import an I/O list, and their loops will be listed here.</source>
        <translation>给通道设置位号或导入 I/O 点表后，各回路将列在这里。</translation>
    </message>
    <message>
        <source>terminal %1</source>
        <translation>端子 %1</translation>
    </message>
    <message>
        <source>Loop check of %1</source>
        <translation>%1 回路测试</translation>
    </message>
    <message>
        <source>Check this loop</source>
        <translation>测试此回路</translation>
    </message>
    <message>
        <source>Test these</source>
        <translation>测试所选</translation>
    </message>
    <message>
        <source>Test all</source>
        <translation>全部测试</translation>
    </message>
    <message>
        <source>With a witness</source>
        <translation>现场见证</translation>
    </message>
    <message>
        <source>Running check</source>
        <translation>正在进行的测试</translation>
    </message>
    <message>
        <source>Note for the punch list</source>
        <translation>尾项备注</translation>
    </message>
    <message>
        <source>Handover report…</source>
        <translation>交工报告…</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>允许误差</translation>
    </message>
    <message>
        <source>Save the plant: its results are kept beside its file.</source>
        <translation>请保存工程：测试结果保存在工程文件旁。</translation>
    </message>
    <message>
        <source>%1 of %2 passed.</source>
        <translation>合格 %1/%2。</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1：%2。</translation>
    </message>
    <message>
        <source>Accept as intended…</source>
        <translation>按设计意图接受…</translation>
    </message>
    <message>
        <source>Reopen</source>
        <translation>重新打开</translation>
    </message>
    <message>
        <source>Findings: %1</source>
        <translation>问题数：%1</translation>
    </message>
    <message>
        <source>Accept as intended</source>
        <translation>按设计意图接受</translation>
    </message>
    <message>
        <source>Report (PDF)</source>
        <translation>报告（PDF）</translation>
    </message>
    <message>
        <source>Workbook (.xlsx)</source>
        <translation>工作簿（.xlsx）</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Workbook</source>
        <translation>工作簿</translation>
    </message>
    <message>
        <source>Register sheet of live points…</source>
        <translation>寄存器表（仅实时点）…</translation>
    </message>
    <message>
        <source>This plant</source>
        <translation>本工程</translation>
    </message>
    <message>
        <source>Changes on this computer</source>
        <translation>本机修改日志</translation>
    </message>
    <message>
        <source>Values added: %1</source>
        <translation>新增 %1 项</translation>
    </message>
    <message>
        <source>To measure a channel again, type the number of its row. To finish, press Enter.</source>
        <translation>如需重测某个通道，请输入其行号；按 Enter 结束。</translation>
    </message>
    <message>
        <source>Number of a row</source>
        <translation>行号</translation>
    </message>
    <message>
        <source>There is no row “%1”.</source>
        <translation>没有第“%1”行。</translation>
    </message>
    <message>
        <source>Check the leads.</source>
        <translation>请检查测试线。</translation>
    </message>
    <message>
        <source>Measure it again</source>
        <translation>重新测量</translation>
    </message>
    <message>
        <source>The leads are right</source>
        <translation>接线无误</translation>
    </message>
    <message>
        <source>At %2, the reading of %1 is %3.</source>
        <translation>在 %2 处，%1 的读数为 %3。</translation>
    </message>
    <message>
        <source>There is no procedure “%1”.</source>
        <translation>没有名为“%1”的校准方案。</translation>
    </message>
    <message>
        <source>“damctl procedures” lists them.</source>
        <translation>“damctl procedures”可列出全部方案。</translation>
    </message>
    <message>
        <source>The procedure “%1” is for a %2, and this is a %3.</source>
        <translation>校准方案“%1”适用于 %2，而这是 %3。</translation>
    </message>
    <message>
        <source>Choose another procedure.</source>
        <translation>请选择其他方案。</translation>
    </message>
    <message>
        <source>The procedure has no name.</source>
        <translation>校准方案没有名称。</translation>
    </message>
    <message>
        <source>Give it one, such as “Incoming”.</source>
        <translation>请起一个名称，如“进货检验”。</translation>
    </message>
    <message>
        <source>U combines the reference&apos;s stated accuracy and the resolution, both taken as rectangular, with the scatter of the readings. Its coverage factor k is Student&apos;s t for about 95 %.</source>
        <translation>U 由标准器的最大允许误差、分辨力（均按均匀分布）和测量重复性合成；包含因子 k 按 t 分布取值，包含概率约 95 %。</translation>
    </message>
    <message>
        <source>Where U is more than a third of the tolerance, a point that does not pass is undecided, unless its error exceeds the tolerance plus U.</source>
        <translation>当 U 大于最大允许误差的三分之一时，未判为合格的校准点为待定，除非其误差超过最大允许误差与 U 之和。</translation>
    </message>
    <message>
        <source>Next calibration due</source>
        <translation>建议复校日期</translation>
    </message>
    <message>
        <source>These results are as left. As found, in record %1: %2.</source>
        <translation>以下为调整后的结果。调整前（记录 %1）：%2。</translation>
    </message>
    <message>
        <source>Seal of the laboratory</source>
        <translation>校准单位（盖章）</translation>
    </message>
    <message>
        <source>Copies</source>
        <translation>复制声明</translation>
    </message>
    <message>
        <source>It may be copied only in full, unless the laboratory agrees in writing.</source>
        <translation>未经本实验室书面批准，不得部分复制。</translation>
    </message>
    <message>
        <source>No record fits.</source>
        <translation>没有符合条件的记录。</translation>
    </message>
    <message>
        <source>Widen the filter.</source>
        <translation>请放宽筛选条件。</translation>
    </message>
    <message>
        <source>At most %1 records are printed at once.</source>
        <translation>一次最多打印 %1 份记录。</translation>
    </message>
    <message>
        <source>Choose fewer, or print only the summary.</source>
        <translation>请减少数量，或只打印汇总。</translation>
    </message>
    <message>
        <source>Batch summary</source>
        <translation>批次汇总</translation>
    </message>
    <message>
        <source>Undecided</source>
        <translation>待定</translation>
    </message>
    <message>
        <source>Give rising values in one unit, as in 4, 12, 20 mA.</source>
        <translation>请按同一单位给出递增的值，如 4, 12, 20 mA。</translation>
    </message>
    <message>
        <source>The file of record %1 has been changed.</source>
        <translation>记录 %1 的文件已被改动。</translation>
    </message>
    <message>
        <source>Laboratory&apos;s address</source>
        <translation>实验室地址</translation>
    </message>
    <message>
        <source>Customer&apos;s address</source>
        <translation>委托方地址</translation>
    </message>
    <message>
        <source>Place of calibration</source>
        <translation>校准地点</translation>
    </message>
    <message>
        <source>Maker</source>
        <translation>制造单位</translation>
    </message>
    <message>
        <source>Specification</source>
        <translation>校准依据</translation>
    </message>
    <message>
        <source>Checked by</source>
        <comment>who checks a certificate</comment>
        <translation>核验员</translation>
    </message>
    <message>
        <source>Date of receipt</source>
        <translation>接收日期</translation>
    </message>
    <message>
        <source>the laboratory&apos;s address</source>
        <translation>实验室地址</translation>
    </message>
    <message>
        <source>the customer&apos;s address</source>
        <translation>委托方地址</translation>
    </message>
    <message>
        <source>a file that has not been changed</source>
        <translation>未被改动的记录文件</translation>
    </message>
    <message>
        <source>THE RECORD&apos;S FILE HAS BEEN CHANGED since the run.</source>
        <translation>记录文件在校准后已被改动。</translation>
    </message>
    <message>
        <source>file changed</source>
        <translation>文件已改动</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>复校日期</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>Units: %1. Passed: %2. Failed: %3. Incomplete: %4.</source>
        <translation>共 %1 台：合格 %2，不合格 %3，未完成 %4。</translation>
    </message>
    <message>
        <source>Expanded uncertainty U</source>
        <translation>扩展不确定度 U</translation>
    </message>
    <message>
        <source>The reference is too coarse to decide.</source>
        <translation>标准器准确度不足，无法判定。</translation>
    </message>
    <message>
        <source>reference too coarse</source>
        <translation>标准器准确度不足</translation>
    </message>
    <message>
        <source>not finished</source>
        <translation>未做完</translation>
    </message>
    <message>
        <source>read-back %1 % at %2</source>
        <translation>%2 处回读误差 %1 %</translation>
    </message>
    <message>
        <source>%1 % at %2, limit ±%3 %</source>
        <translation>%2 处误差 %1 %，限值 ±%3 %</translation>
    </message>
    <message>
        <source>Largest U</source>
        <translation>最大 U</translation>
    </message>
    <message>
        <source>Readings (%1)</source>
        <translation>各次读数（%1）</translation>
    </message>
    <message>
        <source>Uncertainty budget at %1</source>
        <translation>%1 处的不确定度分量</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>量值</translation>
    </message>
    <message>
        <source>Evaluation</source>
        <translation>评定方法</translation>
    </message>
    <message>
        <source>Standard uncertainty</source>
        <translation>标准不确定度</translation>
    </message>
    <message>
        <source>Accuracy of the reference</source>
        <translation>标准器最大允许误差</translation>
    </message>
    <message>
        <source>Type B, rectangular, ÷ %1</source>
        <translation>B 类，均匀分布，÷ %1</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>分辨力</translation>
    </message>
    <message>
        <source>Type A, ÷ √%1</source>
        <translation>A 类，÷ √%1</translation>
    </message>
    <message>
        <source>Combined</source>
        <translation>合成标准不确定度</translation>
    </message>
    <message>
        <source>None of these channels is in use, the way the module is set.</source>
        <translation>按模块当前的设置，这些通道均未使用。</translation>
    </message>
    <message>
        <source>Choose other channels.</source>
        <translation>请选择其他通道。</translation>
    </message>
    <message>
        <source>None of these channels has the range “%1”.</source>
        <translation>这些通道都没有量程“%1”。</translation>
    </message>
    <message>
        <source>The range of %1 cannot be switched from here.</source>
        <translation>无法在此切换 %1 的量程。</translation>
    </message>
    <message>
        <source>Set it on the module, and run each range on its own.</source>
        <translation>请在模块上设置量程，并逐个量程分别校准。</translation>
    </message>
    <message>
        <source>The way it is wired, %1 has no range %2.</source>
        <translation>按当前接线方式，%1 没有量程 %2。</translation>
    </message>
    <message>
        <source>None of the points lies in %1.</source>
        <translation>没有校准点落在 %1 之内。</translation>
    </message>
    <message>
        <source>Give them in percent, or in that range&apos;s unit.</source>
        <translation>请用百分比或该量程的单位给出。</translation>
    </message>
    <message>
        <source>Record %1 does not have %2 in %3.</source>
        <translation>记录 %1 中没有 %2 在 %3 量程的结果。</translation>
    </message>
    <message>
        <source>Use the ranges of the as-found run.</source>
        <translation>请使用与调整前相同的量程。</translation>
    </message>
    <message>
        <source>Connect the reference to %1 in parallel (+ to %2; − to %3).</source>
        <translation>请将标准器并联接到 %1（正端接 %2；负端接 %3）。</translation>
    </message>
    <message>
        <source>no accuracy is known, so there will be no uncertainty.</source>
        <translation>标准器准确度未知，不评定不确定度。</translation>
    </message>
    <message>
        <source>TUR %1 : 1.</source>
        <translation>测试不确定度比 %1 : 1。</translation>
    </message>
    <message>
        <source>TUR %1 : 1. Points near the limit will be undecided.</source>
        <translation>测试不确定度比 %1 : 1。接近限值的校准点将为待定。</translation>
    </message>
    <message>
        <source>TUR %1 : 1. The reference is too coarse: even a perfect module may be undecided.</source>
        <translation>测试不确定度比 %1 : 1。标准器准确度不足：即使模块完好也可能为待定。</translation>
    </message>
    <message>
        <source>For a certificate, it would need: %1.</source>
        <translation>如需出具证书，还缺少：%1。</translation>
    </message>
    <message>
        <source>expected two terminals</source>
        <translation>应为两个端子</translation>
    </message>
    <message>
        <source>The meter refused “%1”: %2</source>
        <translation>万用表拒绝了“%1”：%2</translation>
    </message>
    <message>
        <source>Check that it has this function and range, and which jacks are selected.</source>
        <translation>请确认它具有此功能和量程，并检查所选的输入插孔。</translation>
    </message>
    <message>
        <source>The meter&apos;s serial number is %1, but the reference&apos;s is %2.</source>
        <translation>万用表的出厂编号为 %1，而标准器登记的是 %2。</translation>
    </message>
    <message>
        <source>Connect that meter, or choose or correct the reference.</source>
        <translation>请连接该万用表，或另选、更正标准器。</translation>
    </message>
    <message>
        <source>Its calibration is overdue: it was due on %1.</source>
        <translation>校准已过期：应于 %1 复校。</translation>
    </message>
    <message>
        <source>Calibrate it.</source>
        <translation>请校准。</translation>
    </message>
    <message>
        <source>List the saved calibration procedures, or delete one</source>
        <translation>列出或删除已保存的校准方案</translation>
    </message>
    <message>
        <source>Delete this one</source>
        <translation>删除此方案</translation>
    </message>
    <message>
        <source>Show or set the laboratory&apos;s details for every record</source>
        <translation>显示或设置用于所有记录的实验室信息</translation>
    </message>
    <message>
        <source>Name a channel, or give --procedure.</source>
        <translation>请指定通道，或给出 --procedure。</translation>
    </message>
    <message>
        <source>In percent of span (default: 0,25,50,75,100), or in one unit, such as mA or Ω</source>
        <translation>量程的百分比（默认：0,25,50,75,100），或用同一单位给出，如 mA、Ω</translation>
    </message>
    <message>
        <source>Check in each of these ranges, and put the range back afterwards</source>
        <translation>依次在这些量程下校准，结束后恢复原量程</translation>
    </message>
    <message>
        <source>Do not connect voltage inputs in parallel</source>
        <translation>电压输入不并联，逐个校准</translation>
    </message>
    <message>
        <source>Give the record a due date</source>
        <translation>为记录给出复校日期</translation>
    </message>
    <message>
        <source>Start from a saved procedure</source>
        <translation>使用已保存的校准方案</translation>
    </message>
    <message>
        <source>Save these settings as a procedure</source>
        <translation>将这些设置保存为校准方案</translation>
    </message>
    <message>
        <source>Write it as 2026-03-01.</source>
        <translation>请写成 2026-03-01 的形式。</translation>
    </message>
    <message>
        <source>Each unit&apos;s latest record, if it is due within so many days</source>
        <translation>每台的最新记录，仅限在此天数内到期的</translation>
    </message>
    <message>
        <source>Only those from this day on</source>
        <translation>仅限此日期及以后的记录</translation>
    </message>
    <message>
        <source>Only these serial numbers</source>
        <translation>仅限这些出厂编号</translation>
    </message>
    <message>
        <source>Only this model</source>
        <translation>仅限此型号</translation>
    </message>
    <message>
        <source>Only with this result</source>
        <translation>仅限此结论</translation>
    </message>
    <message>
        <source>With --pdf: print every record</source>
        <translation>与 --pdf 同用：打印全部记录</translation>
    </message>
    <message>
        <source>With --pdf: print only the batch summary</source>
        <translation>与 --pdf 同用：只打印批次汇总</translation>
    </message>
    <message>
        <source>List the calibration records, or show, print or void some</source>
        <translation>列出、显示、打印或作废校准记录</translation>
    </message>
    <message>
        <source>These go into every record, also from the command line.</source>
        <translation>这些信息会写入每份记录，命令行生成的记录也不例外。</translation>
    </message>
    <message>
        <source>No due date</source>
        <translation>不给出</translation>
    </message>
    <message>
        <source>In percent of span, or in one unit, as in 4, 12, 20 mA or 100, 150, 200 Ω</source>
        <translation>量程的百分比，或用同一单位给出，如 4, 12, 20 mA 或 100, 150, 200 Ω</translation>
    </message>
    <message>
        <source>Procedure</source>
        <translation>校准方案</translation>
    </message>
    <message>
        <source>Due in (months)</source>
        <translation>复校间隔（月）</translation>
    </message>
    <message>
        <source>Remove this procedure</source>
        <translation>删除此方案</translation>
    </message>
    <message>
        <source>Save this procedure…</source>
        <translation>保存此方案…</translation>
    </message>
    <message>
        <source>Some channels</source>
        <translation>部分通道</translation>
    </message>
    <message>
        <source>With none ticked, each stays in its own.</source>
        <translation>都不勾选时，各通道保持当前量程。</translation>
    </message>
    <message>
        <source>No channel is ticked.</source>
        <translation>没有勾选任何通道。</translation>
    </message>
    <message>
        <source>The channels, ranges, points and the reference are kept under this name.</source>
        <translation>通道、量程、校准点和标准器将以此名称保存。</translation>
    </message>
    <message>
        <source>Save this procedure</source>
        <translation>保存校准方案</translation>
    </message>
    <message>
        <source>Remove the procedure “%1”?</source>
        <translation>删除校准方案“%1”？</translation>
    </message>
    <message>
        <source>Not saved</source>
        <translation>未保存</translation>
    </message>
    <message>
        <source>Voltage inputs in parallel</source>
        <translation>电压输入并联</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>台账</translation>
    </message>
    <message>
        <source>All records</source>
        <translation>全部记录</translation>
    </message>
    <message>
        <source>Today&apos;s</source>
        <translation>今天</translation>
    </message>
    <message>
        <source>Each unit&apos;s latest</source>
        <translation>每台最新</translation>
    </message>
    <message>
        <source>Not passed</source>
        <translation>未通过</translation>
    </message>
    <message>
        <source>Due within %1 days</source>
        <translation>%1 天内到期</translation>
    </message>
    <message>
        <source>Print a batch…</source>
        <translation>批量打印…</translation>
    </message>
    <message>
        <source>Laboratory and staff…</source>
        <translation>实验室与人员…</translation>
    </message>
    <message>
        <source>The summary and every record</source>
        <translation>汇总及每份记录</translation>
    </message>
    <message>
        <source>Only the summary</source>
        <translation>仅汇总</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>打印内容</translation>
    </message>
    <message>
        <source>Print a batch</source>
        <translation>批量打印</translation>
    </message>
    <message>
        <source>Before the run</source>
        <translation>校准前检查</translation>
    </message>
    <message>
        <source>What the last run had to leave is put back first: %1.</source>
        <translation>先恢复上次运行未能恢复的内容：%1。</translation>
    </message>
    <message>
        <source>Finish or discard the unfinished work before ranges are switched.</source>
        <translation>切换量程前，请先完成或放弃未完成的操作。</translation>
    </message>
    <message>
        <source>The outputs were taken over before the test could begin, so it proves nothing: %1.</source>
        <translation>测试开始前输出已被改动，本次测试无效：%1。</translation>
    </message>
    <message>
        <source>It has reset the connection of %1. It may have restarted, or have too many clients.</source>
        <translation>它复位了 %1 的连接。可能是已重启，或客户端过多。</translation>
    </message>
    <message>
        <source>%1 has reset its connection. That client may have timed out, or restarted.</source>
        <translation>%1 复位了自己的连接。该客户端可能已超时或重启。</translation>
    </message>
    <message>
        <source>%1 connects anew for each request, which can use up a module&apos;s few connections. Have it keep one open.</source>
        <translation>%1 每个请求都重新建立连接，可能耗尽模块有限的连接数。请改为保持长连接。</translation>
    </message>
    <message>
        <source>The capture is cut off in the middle of a packet.</source>
        <translation>抓包文件在一个数据包的中间被截断。</translation>
    </message>
    <message>
        <source>Port %1 seems to carry Modbus too, and was left out.</source>
        <translation>端口 %1 上似乎也有 Modbus 报文，未予解码。</translation>
    </message>
    <message>
        <source>The capture&apos;s link type, %1, is not supported.</source>
        <translation>不支持该抓包文件的链路类型 %1。</translation>
    </message>
    <message>
        <source>Capture on an Ethernet or loopback interface.</source>
        <translation>请在以太网或环回接口上抓包。</translation>
    </message>
    <message>
        <source>The capture&apos;s Modbus requests go to port %1.</source>
        <translation>抓包文件中的 Modbus 请求发往端口 %1。</translation>
    </message>
    <message>
        <source>Name that port with --tcp-port.</source>
        <translation>请用 --tcp-port 指定该端口。</translation>
    </message>
    <message>
        <source>Enter it under “Other TCP ports”.</source>
        <translation>请将其填入“其他 TCP 端口”。</translation>
    </message>
    <message>
        <source>The capture holds no Modbus request.</source>
        <translation>抓包文件中没有 Modbus 请求。</translation>
    </message>
    <message>
        <source>A switch shows other hosts&apos; traffic only on a mirror port. Capture there, or on the master&apos;s computer.</source>
        <translation>交换机只在镜像口上送出其他主机的报文。请在镜像口或主站电脑上抓包。</translation>
    </message>
    <message>
        <source>The capture is damaged at byte %1.</source>
        <translation>抓包文件在第 %1 字节处损坏。</translation>
    </message>
    <message>
        <source>Copy it again as a binary file, or repair it with pcapfix.</source>
        <translation>请以二进制方式重新复制，或用 pcapfix 修复。</translation>
    </message>
    <message>
        <source>In the model %1, these keys have no effect: %2.</source>
        <translation>型号 %1 中的以下键不起作用：%2。</translation>
    </message>
    <message>
        <source>only a switch in one register, with no mask, has a bit</source>
        <translation>只有位于单个寄存器且没有 mask 的开关量才能指定 bit</translation>
    </message>
    <message>
        <source>only a switch in one register or coil has write codes</source>
        <translation>只有位于单个寄存器或线圈的开关量才能指定写入码值</translation>
    </message>
    <message>
        <source>%1 (beyond the range)</source>
        <translation>%1（超量程）</translation>
    </message>
    <message>
        <source>Open a capture of it from a mirror port, or poll the module: TCP allows several masters.</source>
        <translation>请打开在镜像口抓取的文件，或直接轮询该模块：TCP 允许多个主站。</translation>
    </message>
    <message>
        <source>It is compressed.</source>
        <translation>这是压缩文件。</translation>
    </message>
    <message>
        <source>It is a ZIP archive or a workbook.</source>
        <translation>这是 ZIP 压缩包或工作簿。</translation>
    </message>
    <message>
        <source>It is a PDF or a picture.</source>
        <translation>这是 PDF 或图片。</translation>
    </message>
    <message>
        <source>It is a capture in another analyser&apos;s format.</source>
        <translation>这是其他分析软件格式的抓包文件。</translation>
    </message>
    <message>
        <source>Unpack it, or have Wireshark save the capture as pcapng.</source>
        <translation>请先解压，或用 Wireshark 将抓包另存为 pcapng。</translation>
    </message>
    <message>
        <source>Address %1 answers what was asked of %2.</source>
        <translation>发往地址 %2 的请求由地址 %1 应答。</translation>
    </message>
    <message>
        <source>That works only while it is alone on the line. Ask it at its own address.</source>
        <translation>这只在总线上仅有该设备时可行。请改用它自己的地址。</translation>
    </message>
    <message>
        <source>Both %1 and %2 write %3.</source>
        <translation>%1 和 %2 都在写 %3。</translation>
    </message>
    <message>
        <source>The output follows whichever wrote last. Leave it to one of them.</source>
        <translation>输出跟随最后一次写入。请只保留一个主站写它。</translation>
    </message>
    <message>
        <source>What follows is left out.</source>
        <translation>其后的内容未予解码。</translation>
    </message>
    <message>
        <source>Only the first %1 hosts are followed.</source>
        <translation>只跟踪前 %1 台主机。</translation>
    </message>
    <message>
        <source>It has been replaced by a shorter file.</source>
        <translation>该文件已被一个更短的文件替换。</translation>
    </message>
    <message>
        <source>Open it again.</source>
        <translation>请重新打开。</translation>
    </message>
    <message>
        <source>There are sound replies from address %1, and no requests.</source>
        <translation>有来自地址 %1 的完好应答，但没有请求。</translation>
    </message>
    <message>
        <source>Listen where the master&apos;s side is heard too: on a four-wire line, that is the other pair. A device may also be sending unasked.</source>
        <translation>请接在也能听到主站的位置：四线制时是另一对线。也可能是设备在主动上传。</translation>
    </message>
    <message>
        <source>It holds no Modbus or computer-link request.</source>
        <translation>其中没有 Modbus 或计算机链接的请求。</translation>
    </message>
    <message>
        <source>Choose a capture, or a log that shows the frames as hex bytes.</source>
        <translation>请选择抓包文件，或以十六进制字节显示报文的日志。</translation>
    </message>
    <message>
        <source>“%1” looks like a wire address in hex, which does not say its table.</source>
        <translation>“%1”像是十六进制的协议地址，无法看出属于哪个区。</translation>
    </message>
    <message>
        <source>Add 1, and put the table&apos;s digit in front: holding register 0x0010 is 40017, and coil 0x0010 is 00017.</source>
        <translation>请加 1 并在前面加上区号：保持寄存器 0x0010 写作 40017，线圈 0x0010 写作 00017。</translation>
    </message>
    <message>
        <source>The capture has missed the reply</source>
        <translation>抓包漏掉了应答</translation>
    </message>
    <message>
        <source>%1 would be valid with its two words the other way round.</source>
        <translation>若交换高低字，%1 即为有效值。</translation>
    </message>
    <message>
        <source>Check the number format in the model.</source>
        <translation>请检查型号中的数据格式。</translation>
    </message>
    <message>
        <source>low byte first</source>
        <translation>低字节在前</translation>
    </message>
    <message>
        <source>write %1 for %2</source>
        <translation>写 %1 为 %2</translation>
    </message>
    <message>
        <source>%1 and the inputs after it have the number format and the codes that were entered.</source>
        <translation>%1 及其后各输入的数据格式和码值与所填内容一致。</translation>
    </message>
    <message>
        <source>Apply a known signal, and compare the reading.</source>
        <translation>施加已知信号，并比较读数。</translation>
    </message>
    <message>
        <source>The frames around it</source>
        <translation>前后的报文</translation>
    </message>
    <message>
        <source>Reply</source>
        <translation>应答</translation>
    </message>
    <message>
        <source>The evidence is a PDF file.</source>
        <translation>证据文件为 PDF 格式。</translation>
    </message>
    <message>
        <source>End its name in .pdf.</source>
        <translation>文件名请以 .pdf 结尾。</translation>
    </message>
    <message>
        <source>Evidence of an incident</source>
        <translation>异常事件证据</translation>
    </message>
    <message>
        <source>All frames</source>
        <translation>全部报文</translation>
    </message>
    <message>
        <source>There were no frames.</source>
        <translation>没有报文。</translation>
    </message>
    <message>
        <source>expected hex digits</source>
        <translation>应为十六进制数字</translation>
    </message>
    <message>
        <source>No trigger has fired yet.</source>
        <translation>还没有触发过。</translation>
    </message>
    <message>
        <source>Listen or watch with a trigger first.</source>
        <translation>请先设置触发条件，再监听或监视。</translation>
    </message>
    <message>
        <source>There is no incident “%1”.</source>
        <translation>没有触发记录“%1”。</translation>
    </message>
    <message>
        <source>Only the last %1 are kept. “damctl incidents” lists them.</source>
        <translation>只保留最近 %1 条。可用“damctl incidents”列出。</translation>
    </message>
    <message>
        <source>“%1” is not a trigger.</source>
        <translation>“%1”不是触发条件。</translation>
    </message>
    <message>
        <source>Write it as FV-101&gt;18mA, FV-101&lt;5, FV-101~2 for a jump, misses=3 or setting.</source>
        <translation>请写成 FV-101&gt;18mA、FV-101&lt;5、FV-101~2（跳变）、misses=3 或 setting。</translation>
    </message>
    <message>
        <source>Give a tag and a number, such as FV-101 and 18 mA.</source>
        <translation>请填写位号和数值，如 FV-101 和 18 mA。</translation>
    </message>
    <message>
        <source>%1 rises above %2</source>
        <translation>%1 升至 %2 以上</translation>
    </message>
    <message>
        <source>%1 falls below %2</source>
        <translation>%1 降至 %2 以下</translation>
    </message>
    <message>
        <source>%1 jumps by %2 or more</source>
        <translation>%1 跳变达到 %2</translation>
    </message>
    <message>
        <source>A module misses replies: %1 in a row</source>
        <translation>模块连续 %1 次无应答</translation>
    </message>
    <message>
        <source>No live point has the tag or the name “%1”.</source>
        <translation>没有位号或名称为“%1”的实时点位。</translation>
    </message>
    <message>
        <source>Check its spelling, and that its module and model are known.</source>
        <translation>请检查拼写，并确认其模块和型号已知。</translation>
    </message>
    <message>
        <source>%1 is not measured in %2.</source>
        <translation>%1 的单位不是 %2。</translation>
    </message>
    <message>
        <source>Use the unit of its signal, or of its process scale.</source>
        <translation>请使用其信号或工程量的单位。</translation>
    </message>
    <message>
        <source>A tag rises above</source>
        <translation>位号高于</translation>
    </message>
    <message>
        <source>A tag falls below</source>
        <translation>位号低于</translation>
    </message>
    <message>
        <source>A tag jumps by</source>
        <translation>位号跳变</translation>
    </message>
    <message>
        <source>A module misses replies</source>
        <translation>模块无应答</translation>
    </message>
    <message>
        <source>A setting is written</source>
        <translation>参数被写入</translation>
    </message>
    <message>
        <source>%1. It is kept as incident %2.</source>
        <translation>%1。已保存为触发记录 %2。</translation>
    </message>
    <message>
        <source>Word order?</source>
        <translation>字序反了？</translation>
    </message>
    <message>
        <source>The address may be off by one: some manuals count from 0, so that their 40000 is 40001 here.</source>
        <translation>地址可能差 1：有些手册从 0 起算，其 40000 在这里应写作 40001。</translation>
    </message>
    <message>
        <source>Decode a capture, a log or saved traffic; - reads standard input</source>
        <translation>解码抓包、日志或保存的报文；- 表示标准输入</translation>
    </message>
    <message>
        <source>A capture&apos;s server ports, besides 502 and the plant&apos;s</source>
        <translation>抓包中除 502 和工程所用端口以外的服务端口</translation>
    </message>
    <message>
        <source>Show only the requests for these tags</source>
        <translation>只显示涉及这些位号的请求</translation>
    </message>
    <message>
        <source>A smaller change is no event; in percent of span (default: 0.5)</source>
        <translation>小于此值的变化不记为事件；单位为量程百分比（默认 0.5）</translation>
    </message>
    <message>
        <source>Keep 10 s before and after TAG&gt;N, TAG&lt;N, a jump TAG~N, misses=N or setting</source>
        <translation>保存触发前后各 10 秒：位号&gt;N、位号&lt;N、跳变 位号~N、misses=N 或 setting</translation>
    </message>
    <message>
        <source>List what the triggers have caught</source>
        <translation>列出触发记录</translation>
    </message>
    <message>
        <source>Save an incident, or the last one, as a PDF and its traffic</source>
        <translation>把指定的或最近的触发记录保存为 PDF 及报文</translation>
    </message>
    <message>
        <source>%1 is not among the points that are watched.</source>
        <translation>%1 不在所监视的点位中。</translation>
    </message>
    <message>
        <source>Name its point too.</source>
        <translation>请一并指定其点位。</translation>
    </message>
    <message>
        <source>Click a spike to see the request that caused it. Drag to pan, and use the wheel to zoom.</source>
        <translation>点击尖峰可查看引起它的请求。拖动可平移，滚轮可缩放。</translation>
    </message>
    <message>
        <source>That request is no longer listed. A trigger keeps the frames around such a moment.</source>
        <translation>该请求已不在列表中。设置触发条件可保存此类时刻前后的报文。</translation>
    </message>
    <message>
        <source>Deadband: %1 %</source>
        <translation>死区：%1 %</translation>
    </message>
    <message>
        <source>Deadband of events</source>
        <translation>事件死区</translation>
    </message>
    <message>
        <source>Capture, log or saved traffic</source>
        <translation>抓包、日志或保存的报文</translation>
    </message>
    <message>
        <source>Line: as the file says</source>
        <translation>线路：按文件内容</translation>
    </message>
    <message>
        <source>Other TCP ports</source>
        <translation>其他 TCP 端口</translation>
    </message>
    <message>
        <source>Hosts: %1</source>
        <translation>主机：%1</translation>
    </message>
    <message>
        <source>The file is growing</source>
        <translation>文件仍在增长</translation>
    </message>
    <message>
        <source>Trigger</source>
        <translation>触发条件</translation>
    </message>
    <message>
        <source>Incidents</source>
        <translation>触发记录</translation>
    </message>
    <message>
        <source>Frames of the incident</source>
        <translation>触发记录的报文</translation>
    </message>
    <message>
        <source>Choose an incident.</source>
        <translation>请选择一条触发记录。</translation>
    </message>
    <message>
        <source>How many in a row</source>
        <translation>连续次数</translation>
    </message>
    <message>
        <source>Add the trigger</source>
        <translation>添加触发条件</translation>
    </message>
    <message>
        <source>Triggers</source>
        <translation>触发</translation>
    </message>
    <message>
        <source>A trigger keeps the 10 s before and after it, all night.</source>
        <translation>触发时保存前后各 10 秒，可整夜值守。</translation>
    </message>
    <message>
        <source>Save the evidence…</source>
        <translation>保存证据…</translation>
    </message>
    <message>
        <source>Beyond the range</source>
        <translation>超量程</translation>
    </message>
    <message>
        <source>Open a capture or a log…</source>
        <translation>打开抓包或日志…</translation>
    </message>
</context>
</TS>
