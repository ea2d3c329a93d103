<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>AssemblyFields</name>
    <message>
        <source>Stick-out</source>
        <translation>悬伸长度</translation>
    </message>
    <message>
        <source>From the face of the holder to the tip. It matters most: measure it.</source>
        <translation>从刀柄端面到刀尖。它影响最大，请实测。</translation>
    </message>
    <message>
        <source>Flute length</source>
        <translation>刃长</translation>
    </message>
    <message>
        <source>Carbide</source>
        <translation>硬质合金</translation>
    </message>
    <message>
        <source>High-speed steel</source>
        <translation>高速钢</translation>
    </message>
    <message>
        <source>Holder diameter</source>
        <translation>刀柄直径</translation>
    </message>
    <message>
        <source>Holder length</source>
        <translation>刀柄长度</translation>
    </message>
    <message>
        <source>From the nose of the spindle to the face of the holder.</source>
        <translation>从主轴端面到刀柄端面。</translation>
    </message>
    <message>
        <source>Spindle taper</source>
        <translation>主轴锥孔</translation>
    </message>
    <message>
        <source>40, or HSK 63</source>
        <translation>40 或 HSK 63</translation>
    </message>
    <message>
        <source>50, or HSK 100</source>
        <translation>50 或 HSK 100</translation>
    </message>
    <message>
        <source>Rigid</source>
        <translation>刚性</translation>
    </message>
    <message>
        <source>Stands for how stiff the spindle is, until cuts show it.</source>
        <translation>在试切结果出来之前，用它代表主轴刚度。</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>With inserts</source>
        <translation>可转位刀片</translation>
    </message>
    <message>
        <source>With inserts, the length of their edge. No deeper cut is proposed.</source>
        <translation>使用刀片时为其刃长。不会建议更深的切削。</translation>
    </message>
    <message>
        <source>measure it</source>
        <translation>请实测</translation>
    </message>
    <message>
        <source>Neck diameter</source>
        <translation>颈部直径</translation>
    </message>
    <message>
        <source>Of a thinner part between the flutes and the shank.</source>
        <translation>刃部与柄部之间较细部分的直径。</translation>
    </message>
    <message>
        <source>Neck length</source>
        <translation>颈部长度</translation>
    </message>
    <message>
        <source>From the tip to the top of the neck, also called the reach.</source>
        <translation>从刀尖到颈部顶端，也称有效长度。</translation>
    </message>
    <message>
        <source>Shank diameter</source>
        <translation>柄部直径</translation>
    </message>
    <message>
        <source>Of the tool, where the holder grips it.</source>
        <translation>刀具被刀柄夹持处的直径。</translation>
    </message>
    <message>
        <source>Holder</source>
        <translation>刀柄</translation>
    </message>
    <message>
        <source>Usual for the tool</source>
        <translation>常用类型</translation>
    </message>
    <message>
        <source>Collet</source>
        <translation>弹簧夹头</translation>
    </message>
    <message>
        <source>Shrink fit</source>
        <translation>热缩</translation>
    </message>
    <message>
        <source>Hydraulic</source>
        <translation>液压</translation>
    </message>
    <message>
        <source>Side lock</source>
        <translation>侧固</translation>
    </message>
    <message>
        <source>Arbor</source>
        <translation>心轴</translation>
    </message>
    <message>
        <source>Usual is a collet chuck, or an arbor for an insert cutter of 40 mm or more.</source>
        <translation>通常为弹簧夹头；40 mm 及以上的机夹铣刀为心轴。</translation>
    </message>
    <message>
        <source>Outside, near the tool. It replaces the shape of a holder from CAM by a cylinder.</source>
        <translation>靠近刀具处的外径。填写后以圆柱代替 CAM 中的刀柄形状。</translation>
    </message>
    <message>
        <source>no neck</source>
        <translation>无颈部</translation>
    </message>
    <message>
        <source>its shape from CAM</source>
        <translation>CAM 中的形状</translation>
    </message>
    <message>
        <source>30, HSK 40, R8, Morse or ER</source>
        <translation>30、HSK 40、R8、莫氏或 ER</translation>
    </message>
    <message>
        <source>A solid end mill, or a steel body with inserts.</source>
        <translation>整体立铣刀，或装刀片的钢制刀体。</translation>
    </message>
</context>
<context>
    <name>BasicFields</name>
    <message>
        <source>Condition</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>New</source>
        <translation>全新</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>已使用</translation>
    </message>
    <message>
        <source>Worn</source>
        <translation>已磨损</translation>
    </message>
    <message>
        <source>A worn edge takes more force, and damps chatter at low speed.</source>
        <translation>磨损的切削刃受力更大，低速时会抑制颤振。</translation>
    </message>
    <message>
        <source>No cut that needs more is proposed.</source>
        <translation>不会建议需求更高的切削。</translation>
    </message>
    <message>
        <source>Highest speed</source>
        <translation>最高转速</translation>
    </message>
    <message>
        <source>The fastest that you will run the spindle.</source>
        <translation>您会使用的主轴最高转速。</translation>
    </message>
    <message>
        <source>Spindle power</source>
        <translation>主轴功率</translation>
    </message>
    <message>
        <source>Spindle torque</source>
        <translation>主轴扭矩</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>Highest surface speed</source>
        <translation>最高切削速度</translation>
    </message>
    <message>
        <source>What the tool stands in this material. No faster cut is proposed.</source>
        <translation>刀具在此材料中能承受的速度。不会建议更快的切削。</translation>
    </message>
    <message>
        <source>Your own range of speeds, in place of any surface speed.</source>
        <translation>自定的转速范围，取代切削速度的限制。</translation>
    </message>
    <message>
        <source>Speed from</source>
        <translation>转速下限</translation>
    </message>
    <message>
        <source>Speed to</source>
        <translation>转速上限</translation>
    </message>
    <message>
        <source>Largest deflection</source>
        <translation>最大让刀量</translation>
    </message>
    <message>
        <source>How far the tool may give. No cut that bends it more is proposed.</source>
        <translation>允许刀具变形的程度。不会建议变形更大的切削。</translation>
    </message>
    <message>
        <source>Kind of machine</source>
        <translation>机床类型</translation>
    </message>
    <message>
        <source>Judge by speed and power</source>
        <translation>按转速和功率判断</translation>
    </message>
    <message>
        <source>A light machine gets lighter first cuts.</source>
        <translation>轻型机床的首次切削更轻。</translation>
    </message>
    <message>
        <source>Lowest speed</source>
        <translation>最低转速</translation>
    </message>
    <message>
        <source>The slowest that the spindle runs.</source>
        <translation>主轴能运行的最低转速。</translation>
    </message>
    <message>
        <source>Fixed speeds (rpm)</source>
        <translation>固定转速 (rpm)</translation>
    </message>
    <message>
        <source>For belts, gears or a single speed, such as 660, 1115, 1750. No other speed is proposed.</source>
        <translation>适用于皮带、齿轮或单一转速，如 660, 1115, 1750。不会推荐其他转速。</translation>
    </message>
    <message>
        <source>any speed</source>
        <translation>无级</translation>
    </message>
    <message>
        <source>Torque curve (rpm:N·m)</source>
        <translation>扭矩曲线 (rpm:N·m)</translation>
    </message>
    <message>
        <source>Points of the maker&apos;s chart, such as 1500:120, 8000:26.</source>
        <translation>厂家曲线上的点，如 1500:120, 8000:26。</translation>
    </message>
    <message>
        <source>by power and torque</source>
        <translation>按功率和扭矩</translation>
    </message>
    <message>
        <source>Highest feed</source>
        <translation>最高进给</translation>
    </message>
    <message>
        <source>The fastest that the axes cut.</source>
        <translation>各轴切削时的最高速度。</translation>
    </message>
    <message>
        <source>Spin-up (s)</source>
        <translation>升速时间 (s)</translation>
    </message>
    <message>
        <source>To the highest speed. G-code waits so long.</source>
        <translation>升至最高转速所需的时间。G 代码会等待这么久。</translation>
    </message>
    <message>
        <source>Tool life</source>
        <translation>刀具寿命</translation>
    </message>
    <message>
        <source>Long: slower</source>
        <translation>长：较慢</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>常规</translation>
    </message>
    <message>
        <source>Short: fastest</source>
        <translation>短：最快</translation>
    </message>
    <message>
        <source>A higher surface speed removes more, and wears the edge sooner.</source>
        <translation>线速度越高，去除越多，刃口磨损也越快。</translation>
    </message>
</context>
<context>
    <name>BookText</name>
    <message>
        <source>Machine</source>
        <translation>机床</translation>
    </message>
    <message>
        <source>Tool</source>
        <translation>刀具</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>Production cut</source>
        <translation>生产切削</translation>
    </message>
    <message>
        <source>Speed window</source>
        <translation>转速窗口</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>no job</source>
        <translation>无作业</translation>
    </message>
    <message>
        <source>%1, %2 out</source>
        <translation>%1，悬伸 %2</translation>
    </message>
    <message>
        <source>%1 wide</source>
        <translation>切宽 %1</translation>
    </message>
    <message>
        <source>being worked out</source>
        <translation>正在计算</translation>
    </message>
    <message>
        <source>not tested</source>
        <translation>未试切</translation>
    </message>
    <message>
        <source>testing</source>
        <translation>试切中</translation>
    </message>
    <message>
        <source>finished</source>
        <translation>已完成</translation>
    </message>
    <message>
        <source>no safe cut</source>
        <translation>无安全切削</translation>
    </message>
    <message>
        <source>machine rebuilt</source>
        <translation>机床已大修</translation>
    </message>
    <message>
        <source>forgotten</source>
        <translation>已忘记</translation>
    </message>
    <message>
        <source>the same job</source>
        <translation>同一作业</translation>
    </message>
    <message>
        <source>machine</source>
        <translation>机床</translation>
    </message>
    <message>
        <source>tool</source>
        <translation>刀具</translation>
    </message>
    <message>
        <source>tool at another stick-out</source>
        <translation>悬伸不同的刀具</translation>
    </message>
    <message>
        <source>material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>转速</translation>
    </message>
    <message>
        <source>Feed</source>
        <translation>进给</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>切深</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>切宽</translation>
    </message>
    <message>
        <source>Production cuts on %1</source>
        <translation>%1 上的生产切削</translation>
    </message>
    <message>
        <source>Production cuts</source>
        <translation>生产切削</translation>
    </message>
    <message>
        <source>Each holds for its tool, stick-out, holder and material only. Listen to the first part after a tool has been clamped anew.</source>
        <translation>每项仅适用于其刀具、悬伸、刀柄和材料。重新装夹刀具后，请留意首件的声音。</translation>
    </message>
</context>
<context>
    <name>CutFacts</name>
    <message>
        <source>Speed</source>
        <translation>转速</translation>
    </message>
    <message>
        <source>Feed</source>
        <translation>进给</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>切深</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>切宽</translation>
    </message>
    <message>
        <source>surface speed %1</source>
        <translation>切削速度 %1</translation>
    </message>
    <message>
        <source>removes %1</source>
        <translation>去除率 %1</translation>
    </message>
    <message>
        <source>No stable cut so far.</source>
        <translation>尚无稳定的切削。</translation>
    </message>
    <message>
        <source>Best so far: %1. That removes %2 % more than your first stable cut.</source>
        <translation>目前最佳：%1。比第一次稳定切削多去除 %2&#xa0;%。</translation>
    </message>
    <message>
        <source>Best so far: %1.</source>
        <translation>目前最佳：%1。</translation>
    </message>
    <message>
        <source>Limited by: %1.</source>
        <translation>受限于：%1。</translation>
    </message>
    <message>
        <source>This cut is beyond a limit: %1.</source>
        <translation>此切削超出限制：%1。</translation>
    </message>
    <message>
        <source>chatter</source>
        <translation>颤振</translation>
    </message>
    <message>
        <source>spindle power</source>
        <translation>主轴功率</translation>
    </message>
    <message>
        <source>spindle torque</source>
        <translation>主轴扭矩</translation>
    </message>
    <message>
        <source>the tool&apos;s strength</source>
        <translation>刀具强度</translation>
    </message>
    <message>
        <source>deflection</source>
        <translation>让刀量</translation>
    </message>
    <message>
        <source>the range of depths</source>
        <translation>切深范围</translation>
    </message>
    <message>
        <source>surface speed</source>
        <translation>切削速度</translation>
    </message>
    <message>
        <source>spindle speed</source>
        <translation>主轴转速</translation>
    </message>
    <message>
        <source>Feed per turn</source>
        <translation>每转进给</translation>
    </message>
    <message>
        <source>up to %1 and %2</source>
        <translation>最高 %1 和 %2</translation>
    </message>
    <message>
        <source>Best so far: %1. That removes %2 times as much as your first stable cut.</source>
        <translation>目前最佳：%1。去除率是首次稳定切削的 %2 倍。</translation>
    </message>
    <message>
        <source>%1 wide</source>
        <translation>切宽 %1</translation>
    </message>
    <message>
        <source>Slot</source>
        <translation>满槽铣</translation>
    </message>
    <message>
        <source>Side roughing</source>
        <translation>侧铣粗加工</translation>
    </message>
    <message>
        <source>Light deep pass</source>
        <translation>窄而深的走刀</translation>
    </message>
    <message>
        <source>Keep the speed between %1 and %2 rpm.</source>
        <translation>请将转速保持在 %1 至 %2 rpm 之间。</translation>
    </message>
    <message>
        <source>The best speed is expected to add about %1&#xa0;%.</source>
        <translation>最佳转速预计还能提高约 %1 %。</translation>
    </message>
    <message>
        <source>Keep the speed at %1 rpm.</source>
        <translation>请将转速保持在 %1 rpm。</translation>
    </message>
    <message>
        <source>chip load %1</source>
        <translation>每齿进给 %1</translation>
    </message>
    <message>
        <source>the flute length</source>
        <translation>刃长</translation>
    </message>
    <message>
        <source>the tool&apos;s reach</source>
        <translation>刀具可达深度</translation>
    </message>
    <message>
        <source>the machine&apos;s highest feed</source>
        <translation>机床最高进给</translation>
    </message>
    <message>
        <source>bends %1, at %2</source>
        <translation>弯曲 %1，应力 %2</translation>
    </message>
    <message>
        <source>%1:  %2 likely stable</source>
        <translation>%1：稳定概率 %2</translation>
    </message>
    <message>
        <source>expected gain %1</source>
        <translation>期望增益 %1</translation>
    </message>
    <message>
        <source>the tolerance</source>
        <translation>公差</translation>
    </message>
</context>
<context>
    <name>CutterText</name>
    <message>
        <source>%1 teeth, even</source>
        <translation>%1 齿，等齿距</translation>
    </message>
    <message>
        <source>%1 teeth, %2°</source>
        <translation>%1 齿，%2°</translation>
    </message>
    <message>
        <source>Cutter</source>
        <translation>铣刀</translation>
    </message>
    <message>
        <source>Expected rate</source>
        <translation>预期去除率</translation>
    </message>
    <message>
        <source>Best near</source>
        <translation>最佳位置</translation>
    </message>
    <message>
        <source>%1 (yours)</source>
        <translation>%1（当前）</translation>
    </message>
</context>
<context>
    <name>Engine</name>
    <message>
        <source>needs --likelihood drop-off</source>
        <translation>需要 --likelihood drop-off</translation>
    </message>
    <message>
        <source>is also an input, and would be overwritten</source>
        <translation>同时是输入文件，会被覆盖</translation>
    </message>
    <message>
        <source>is a folder, not a file</source>
        <translation>是文件夹，不是文件</translation>
    </message>
    <message>
        <source>cannot be written: its folder does not exist</source>
        <translation>无法写入：所在文件夹不存在</translation>
    </message>
    <message>
        <source>goes with %1, which needs it</source>
        <translation>须与 %1 一起使用，且不可缺少</translation>
    </message>
    <message>
        <source>needs %1</source>
        <translation>需要 %1</translation>
    </message>
    <message>
        <source>must end in .pdf</source>
        <translation>必须以 .pdf 结尾</translation>
    </message>
    <message>
        <source>must be one of %1, not %2</source>
        <translation>必须是 %1 之一，而不是 %2</translation>
    </message>
    <message>
        <source>the file holds %1 samples, from %2 on</source>
        <translation>文件含 %1 个样本，从 %2 开始</translation>
    </message>
    <message>
        <source>must be like %1, not %2</source>
        <translation>格式应如 %1，而不是 %2</translation>
    </message>
    <message>
        <source>there are only %1</source>
        <translation>只有 %1 个</translation>
    </message>
    <message>
        <source>there are %1 curves; choose one</source>
        <translation>共有 %1 条曲线，请选择一条</translation>
    </message>
    <message>
        <source>The one curve is taken for both x and y.</source>
        <translation>这条曲线同时用于 x 和 y。</translation>
    </message>
    <message>
        <source>The first curve is taken for x, and the second for y.</source>
        <translation>第一条曲线用于 x，第二条用于 y。</translation>
    </message>
    <message>
        <source>this is for milling only</source>
        <translation>仅适用于铣削</translation>
    </message>
    <message>
        <source>is empty</source>
        <translation>为空</translation>
    </message>
    <message>
        <source>must be LOW:HIGH, ascending, not %1</source>
        <translation>必须是递增的 下限:上限，而不是 %1</translation>
    </message>
    <message>
        <source>must be a whole number from %1 to %2, not %3</source>
        <translation>必须是 %1 到 %2 的整数，而不是 %3</translation>
    </message>
    <message>
        <source>must be I/N, such as 0/24, not %1</source>
        <translation>必须是 I/N，如 0/24，而不是 %1</translation>
    </message>
    <message>
        <source>this version offers %1, not %2</source>
        <translation>此版本提供 %1，没有 %2</translation>
    </message>
    <message>
        <source>%1 (see --help)</source>
        <translation>%1（见 --help）</translation>
    </message>
    <message>
        <source>give a command: %1 (see --help)</source>
        <translation>请给出命令：%1（见 --help）</translation>
    </message>
    <message>
        <source>this plot needs a turning model; damping also needs measured poles, and alpha the residual likelihood</source>
        <translation>此图需要车削模型；damping 还需要实测极点，alpha 还需要残差似然</translation>
    </message>
    <message>
        <source>only the time-domain solver gives signals</source>
        <translation>只有时域求解器能给出信号</translation>
    </message>
    <message>
        <source>give --speed, --depth, and one of --velocity-mm-s and --recording; or none of them, for a proposed cut</source>
        <translation>请给出 --speed、--depth，以及 --velocity-mm-s 或 --recording 之一；都不给则建议一次切削</translation>
    </message>
    <message>
        <source>there is no result to save</source>
        <translation>没有可保存的结果</translation>
    </message>
    <message>
        <source>must be above %1</source>
        <translation>必须大于 %1</translation>
    </message>
    <message>
        <source>Two curves are given for the same body and direction. Set one to not used.</source>
        <translation>两条曲线对应同一部件和方向。请将其中一条设为不使用。</translation>
    </message>
    <message>
        <source>must be a whole number</source>
        <translation>必须是整数</translation>
    </message>
    <message>
        <source>No microphone was found. Plug one in, or open a recording.</source>
        <translation>未找到麦克风。请接入麦克风，或打开录音文件。</translation>
    </message>
    <message>
        <source>The microphone %1 does not open. Another program may be using it.</source>
        <translation>无法打开麦克风 %1。可能正被其他程序使用。</translation>
    </message>
    <message>
        <source>The clipboard holds no table. Copy the cells with their header first.</source>
        <translation>剪贴板中没有表格。请先连同表头复制单元格。</translation>
    </message>
    <message>
        <source>%1 is given twice</source>
        <translation>%1 重复给出</translation>
    </message>
    <message>
        <source>The maps of the library, made by the %1 solver.</source>
        <translation>图库中的稳定性图，由 %1 求解器生成。</translation>
    </message>
    <message>
        <source>differs from the set-up that the library was built for; build a new library</source>
        <translation>与建库时的配置不同；请新建图库</translation>
    </message>
    <message>
        <source>%1 values for each of %2 uncertain parameters give more than %3 samples</source>
        <translation>%2 个不确定参数各取 %1 个值，样本数超过 %3</translation>
    </message>
    <message>
        <source>the residual likelihood needs a cut with a pole</source>
        <translation>残差似然需要至少一次带极点的切削</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>无法读取：%1</translation>
    </message>
    <message>
        <source>is larger than the limit of %1 MB</source>
        <translation>超过 %1 MB 的上限</translation>
    </message>
    <message>
        <source>is a workbook or an archive, not text; save it as CSV</source>
        <translation>是工作簿或压缩包，不是文本；请另存为 CSV</translation>
    </message>
    <message>
        <source>%1 is not known; try windows-1251, Shift_JIS or GB18030</source>
        <translation>无法识别 %1；请试试 windows-1251、Shift_JIS 或 GB18030</translation>
    </message>
    <message>
        <source>The file is not Unicode, so it is read as Windows-1252. If letters look wrong, save it as UTF-8.</source>
        <translation>文件不是 Unicode，已按 Windows-1252 读取。如有乱码，请另存为 UTF-8。</translation>
    </message>
    <message>
        <source>cannot be written: %1</source>
        <translation>无法写入：%1</translation>
    </message>
    <message>
        <source>must be a number, not %1</source>
        <translation>必须是数字，而不是 %1</translation>
    </message>
    <message>
        <source>must be an object in { }, not %1</source>
        <translation>必须是 { } 中的对象，而不是 %1</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>缺失</translation>
    </message>
    <message>
        <source>is missing; is %1 a misspelling of it?</source>
        <translation>缺失；%1 是否为拼写错误？</translation>
    </message>
    <message>
        <source>must be a whole number below a billion, not %1</source>
        <translation>必须是小于十亿的整数，而不是 %1</translation>
    </message>
    <message>
        <source>must be true or false, not %1</source>
        <translation>必须是 true 或 false，而不是 %1</translation>
    </message>
    <message>
        <source>must be text in quotes, not %1</source>
        <translation>必须是带引号的文本，而不是 %1</translation>
    </message>
    <message>
        <source>must be a list in [ ], not %1</source>
        <translation>必须是 [ ] 中的列表，而不是 %1</translation>
    </message>
    <message>
        <source>stands twice, so it is not clear which value is meant</source>
        <translation>出现两次，无法确定以哪个值为准</translation>
    </message>
    <message>
        <source>more than %1 keys in one object</source>
        <translation>一个对象中的键超过 %1 个</translation>
    </message>
    <message>
        <source>not valid JSON: %1</source>
        <translation>不是有效的 JSON：%1</translation>
    </message>
    <message>
        <source>is past the limit of %1 values in one file</source>
        <translation>超过每个文件 %1 个值的上限</translation>
    </message>
    <message>
        <source>is nested more than %1 deep</source>
        <translation>嵌套超过 %1 层</translation>
    </message>
    <message>
        <source>the channels change within the file</source>
        <translation>文件中的通道前后不一致</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 不是数字</translation>
    </message>
    <message>
        <source>holds spectra, not time records</source>
        <translation>包含的是频谱，不是时域记录</translation>
    </message>
    <message>
        <source>is a MAT file that is damaged or cut short</source>
        <translation>是已损坏或不完整的 MAT 文件</translation>
    </message>
    <message>
        <source>unpacks to more than the limit of %1 MB</source>
        <translation>解压后超过 %1 MB 的上限</translation>
    </message>
    <message>
        <source>has a complex column, but neither its frequencies (f) nor their step (df)</source>
        <translation>有复数列，但既无频率 (f) 也无频率间隔 (df)</translation>
    </message>
    <message>
        <source>needs finite values, at frequencies that rise from 0 or above</source>
        <translation>数值必须有限，频率必须从 0 或以上递增</translation>
    </message>
    <message>
        <source>has samples that are not finite</source>
        <translation>含有非有限的采样值</translation>
    </message>
    <message>
        <source>holds no measurement</source>
        <translation>不含测量数据</translation>
    </message>
    <message>
        <source>is a time record (%1; %2 samples at %3 Hz), not an FRF or a whole hammer hit with its response</source>
        <translation>是时域记录（%1；%2 个采样点，%3 Hz），不是频响函数，也不是带响应的完整锤击</translation>
    </message>
    <message>
        <source>%1 is no unit of an FRF, such as m/N, um/N, (m/s)/N, (m/s^2)/N or g/N</source>
        <translation>%1 不是频响函数的单位，应如 m/N、um/N、(m/s)/N、(m/s^2)/N 或 g/N</translation>
    </message>
    <message>
        <source>The file gives another unit than %1, which is used.</source>
        <translation>文件中的单位不同，现采用 %1。</translation>
    </message>
    <message>
        <source>%1 is no unit of a motion, such as um, mm/s or g</source>
        <translation>%1 不是运动量的单位，应如 um、mm/s 或 g</translation>
    </message>
    <message>
        <source>is an FRF, not a recording</source>
        <translation>是频响函数，不是录音</translation>
    </message>
    <message>
        <source>holds no columns of numbers, and is in no format that is known</source>
        <translation>不含数字列，也不是已知格式</translation>
    </message>
    <message>
        <source>The row at %1 has no finite value, and is left out.</source>
        <translation>%1 处的行没有有限值，已略去。</translation>
    </message>
    <message>
        <source>has %1 numbers, where the other rows have %2</source>
        <translation>有 %1 个数，而其他行有 %2 个</translation>
    </message>
    <message>
        <source>The end of the file, from %1 on, is not whole rows of numbers. It is left out.</source>
        <translation>文件从 %1 起不是完整的数字行，已略去。</translation>
    </message>
    <message>
        <source>is a sound or a video that is damaged, cut short or of a kind that is not known</source>
        <translation>是已损坏、不完整或类型未知的音频或视频</translation>
    </message>
    <message>
        <source>has no sound track</source>
        <translation>没有音轨</translation>
    </message>
    <message>
        <source>The file is damaged or cut short. What could be read is used.</source>
        <translation>文件已损坏或不完整。已使用可读取的部分。</translation>
    </message>
    <message>
        <source>the columns look like magnitude and phase, but have no header; say which they are</source>
        <translation>各列像是幅值和相位，但没有表头；请指明其含义</translation>
    </message>
    <message>
        <source>the frequencies must rise, but %1 Hz follows %2 Hz</source>
        <translation>频率必须递增，但 %1 Hz 排在 %2 Hz 之后</translation>
    </message>
    <message>
        <source>is a coherence, not an FRF or a recording</source>
        <translation>是相干函数，不是频响函数或录音</translation>
    </message>
    <message>
        <source>has one value at each frequency, and an FRF needs its real and imaginary part</source>
        <translation>每个频率只有一个值，而频响函数需要实部和虚部</translation>
    </message>
    <message>
        <source>the times must rise in even steps</source>
        <translation>时间必须等间隔递增</translation>
    </message>
    <message>
        <source>the file has no column of times or rising frequencies; give its sample rate</source>
        <translation>文件没有时间列或递增的频率列；请给出采样率</translation>
    </message>
    <message>
        <source>is longer than the limit of %1 samples; cut out the part that matters</source>
        <translation>超过 %1 个采样点的上限；请截取需要的部分</translation>
    </message>
    <message>
        <source>has no dataset 58, so no FRF or recording; it holds the datasets %1</source>
        <translation>没有数据集 58，因此没有频响函数或录音；其中的数据集为 %1</translation>
    </message>
    <message>
        <source>the header is damaged or cut short</source>
        <translation>文件头已损坏或不完整</translation>
    </message>
    <message>
        <source>is a time record that is cut short: it has %1 of its %2 points</source>
        <translation>是不完整的时域记录：%2 个点中只有 %1 个</translation>
    </message>
    <message>
        <source>is cut short: it has %1 of its %2 points</source>
        <translation>不完整：%2 个点中只有 %1 个</translation>
    </message>
    <message>
        <source>holds floating-point numbers that are not IEEE 754</source>
        <translation>含有非 IEEE 754 格式的浮点数</translation>
    </message>
    <message>
        <source>is a power spectral density (PSD), not an FRF or a recording</source>
        <translation>是功率谱密度 (PSD)，不是频响函数或录音</translation>
    </message>
    <message>
        <source>is a function of UFF type %1, not an FRF or a recording</source>
        <translation>是 UFF 类型 %1 的函数，不是频响函数或录音</translation>
    </message>
    <message>
        <source>%1 is under a single value, which has no keys</source>
        <translation>%1 位于单个数值之下，而数值没有键</translation>
    </message>
    <message>
        <source>%1 is no entry of a list of %2, counted from 0</source>
        <translation>%1 不在长度为 %2 的列表中（从 0 计数）</translation>
    </message>
    <message>
        <source>must be PATH=VALUE, such as tool.teeth=3, not %1</source>
        <translation>必须是 路径=值，如 tool.teeth=3，而不是 %1</translation>
    </message>
    <message>
        <source>must be [low, high]</source>
        <translation>必须是 [下限, 上限]</translation>
    </message>
    <message>
        <source>%1 is no parameter, such as modes.0.frequency_hz</source>
        <translation>%1 不是参数，应如 modes.0.frequency_hz</translation>
    </message>
    <message>
        <source>%1 is from a newer Lobewise; this one reads format %2</source>
        <translation>%1 来自更新的 Lobewise；本版本读取格式 %2</translation>
    </message>
    <message>
        <source>must be %1, not %2</source>
        <translation>必须是 %1，而不是 %2</translation>
    </message>
    <message>
        <source>is no key of a project</source>
        <translation>不是项目的键</translation>
    </message>
    <message>
        <source>is no key of a project; is %1 meant?</source>
        <translation>不是项目的键；是否指 %1？</translation>
    </message>
    <message>
        <source>The key %1 has no effect. Is %2 meant?</source>
        <translation>键 %1 不起作用。是否指 %2？</translation>
    </message>
    <message>
        <source>The key %1 is kept, but has no effect.</source>
        <translation>键 %1 已保留，但不起作用。</translation>
    </message>
    <message>
        <source>%1 is neither a value nor a prior such as 734 +- 83, 734 +- 10% or 600 .. 900</source>
        <translation>%1 既不是数值，也不是 734 +- 83、734 +- 10% 或 600 .. 900 这样的先验</translation>
    </message>
    <message>
        <source>%1 is neither a speed nor an ascending range first:last:step</source>
        <translation>%1 既不是转速，也不是递增的 起点:终点:步长</translation>
    </message>
    <message>
        <source>gives more than %1 speeds</source>
        <translation>转速个数超过 %1</translation>
    </message>
    <message>
        <source>The feed rate is not read, since the number of teeth is not known.</source>
        <translation>齿数未知，因此未读取进给速度。</translation>
    </message>
    <message>
        <source>The cuts of %1 sheets are taken together: %2. If their set-ups differ, choose one.</source>
        <translation>已合并 %1 个工作表的切削：%2。若配置不同，请只选一个。</translation>
    </message>
    <message>
        <source>The table has a header but no cuts.</source>
        <translation>表格有表头，但没有切削记录。</translation>
    </message>
    <message>
        <source>The table has no column for the body, so all modes are taken as the tool&apos;s.</source>
        <translation>表格没有部件列，所有模态均视为刀具的模态。</translation>
    </message>
    <message>
        <source>%1 is no column of this kind of table</source>
        <translation>%1 不是此类表格的列</translation>
    </message>
    <message>
        <source>the unit of %1 is not one of %2</source>
        <translation>%1 的单位不属于 %2</translation>
    </message>
    <message>
        <source>no header found: a row must name the columns %1</source>
        <translation>未找到表头：须有一行写明 %1 各列</translation>
    </message>
    <message>
        <source>has %1 cells, but the header has %2. A cell that holds the separator needs quotes</source>
        <translation>有 %1 个单元格，而表头有 %2 个。含分隔符的单元格须加引号</translation>
    </message>
    <message>
        <source>the table has only %1 columns</source>
        <translation>表格只有 %1 列</translation>
    </message>
    <message>
        <source>%1 and %2 both stand for %3; rename one</source>
        <translation>%1 和 %2 都表示 %3；请重命名其中一列</translation>
    </message>
    <message>
        <source>the header %1 has no column for %2</source>
        <translation>表头 %1 中没有 %2 列</translation>
    </message>
    <message>
        <source>%1 is not a number in one of %2</source>
        <translation>%1 不是以 %2 之一为单位的数</translation>
    </message>
    <message>
        <source>%1 can mean %2 or %3; write one of these</source>
        <translation>%1 可能表示 %2 或 %3；请写明其一</translation>
    </message>
    <message>
        <source>%1 needs a unit, in the cell or the header: one of %2</source>
        <translation>%1 须在单元格或表头中注明单位：%2 之一</translation>
    </message>
    <message>
        <source>These columns are not read: %1.</source>
        <translation>以下各列未读取：%1。</translation>
    </message>
    <message>
        <source>The column %1 names no unit, so it is read as %2.</source>
        <translation>%1 列未注明单位，已按 %2 读取。</translation>
    </message>
    <message>
        <source>must be one of %1, not %2; or say what the codes mean, such as 0=stable,1=unstable</source>
        <translation>必须是 %1 之一，而不是 %2；或说明代码含义，如 0=stable,1=unstable</translation>
    </message>
    <message>
        <source>The codes are read by the table&apos;s legend: %1.</source>
        <translation>代码按表中图例读取：%1。</translation>
    </message>
    <message>
        <source>The columns of results disagree on %1 cuts. The worse result is taken.</source>
        <translation>各结果列对 %1 次切削的判断不一致。取较差的结果。</translation>
    </message>
    <message>
        <source>has more than %1 cells</source>
        <translation>单元格超过 %1 个</translation>
    </message>
    <message>
        <source>has too few samples</source>
        <translation>采样点太少</translation>
    </message>
    <message>
        <source>is an archive but no xlsx workbook; save it as xlsx or CSV</source>
        <translation>是压缩包，但不是 xlsx 工作簿；请另存为 xlsx 或 CSV</translation>
    </message>
    <message>
        <source>the workbook is damaged or cut short</source>
        <translation>工作簿已损坏或不完整</translation>
    </message>
    <message>
        <source>needs a number</source>
        <translation>需要一个数</translation>
    </message>
    <message>
        <source>must be a whole number, not %1</source>
        <translation>必须是整数，而不是 %1</translation>
    </message>
    <message>
        <source>is being built by another process</source>
        <translation>正由另一进程生成</translation>
    </message>
    <message>
        <source>%1 samples at %2 speeds are more than the %3 pairs that a library holds</source>
        <translation>%1 个样本乘 %2 个转速，超过图库可容纳的 %3 对</translation>
    </message>
    <message>
        <source>must ascend</source>
        <translation>必须递增</translation>
    </message>
    <message>
        <source>does not go with the process</source>
        <translation>与加工方式不符</translation>
    </message>
    <message>
        <source>is not a Lobewise map library</source>
        <translation>不是 Lobewise 图库</translation>
    </message>
    <message>
        <source>has library format %1, from a newer Lobewise or damaged; this one reads format %2</source>
        <translation>图库格式为 %1，来自更新的 Lobewise 或已损坏；本版本读取格式 %2</translation>
    </message>
    <message>
        <source>is damaged: its header fails its checksum</source>
        <translation>已损坏：文件头校验失败</translation>
    </message>
    <message>
        <source>is damaged or cut short: the maps from sample %1 on fail their checksum</source>
        <translation>已损坏或不完整：从样本 %1 起的图校验失败</translation>
    </message>
    <message>
        <source>is not finished: it ends before sample %1. Run the build again</source>
        <translation>尚未完成：在样本 %1 之前结束。请重新运行生成</translation>
    </message>
    <message>
        <source>is only one of %1 shards; merge them first</source>
        <translation>只是 %1 个分片之一；请先合并</translation>
    </message>
    <message>
        <source>missing: shard %1</source>
        <translation>缺少：分片 %1</translation>
    </message>
    <message>
        <source>the shards do not make one library:
  %1</source>
        <translation>这些分片不能组成一个图库：
  %1</translation>
    </message>
    <message>
        <source>foreign: %1 differs from %2 in set-up, grid, speeds, solver or number of shards</source>
        <translation>不匹配：%1 与 %2 的配置、网格、转速、求解器或分片数不同</translation>
    </message>
    <message>
        <source>repeated: shard %1/%2 is in both %3 and %4</source>
        <translation>重复：分片 %1/%2 同时在 %3 和 %4 中</translation>
    </message>
    <message>
        <source>a uniform prior needs min and max</source>
        <translation>均匀先验需要 min 和 max</translation>
    </message>
    <message>
        <source>must be above 0 for this distribution</source>
        <translation>对此分布必须大于 0</translation>
    </message>
    <message>
        <source>must be above 0, not %1</source>
        <translation>必须大于 0，而不是 %1</translation>
    </message>
    <message>
        <source>must be below max (%1), not %2</source>
        <translation>必须小于 max (%1)，而不是 %2</translation>
    </message>
    <message>
        <source>too little of this prior lies within its min and max and between %1 and %2</source>
        <translation>此先验落在 min、max 之内且在 %1 与 %2 之间的部分太少</translation>
    </message>
    <message>
        <source>give %1 with %2, or %3 with %4, but not both ways</source>
        <translation>请给出 %1 和 %2，或 %3 和 %4，但不能两组都给</translation>
    </message>
    <message>
        <source>is missing: give %1 with %2, or %3 with %4</source>
        <translation>缺失：请给出 %1 和 %2，或 %3 和 %4</translation>
    </message>
    <message>
        <source>needs one value for each of the %1 teeth, not %2</source>
        <translation>%1 个齿各需一个值，而不是 %2 个</translation>
    </message>
    <message>
        <source>must add up to 360, not %1</source>
        <translation>总和必须是 360，而不是 %1</translation>
    </message>
    <message>
        <source>%1 is wider than the tool (tool.diameter_mm is %2)</source>
        <translation>%1 比刀具还宽（tool.diameter_mm 为 %2）</translation>
    </message>
    <message>
        <source>the low end (%1) must be below the high end (%2)</source>
        <translation>下限 (%1) 必须小于上限 (%2)</translation>
    </message>
    <message>
        <source>times range.speed_points must be at most %1</source>
        <translation>与 range.speed_points 的乘积不得超过 %1</translation>
    </message>
    <message>
        <source>give either shape, or stiffness_n_um with angle_deg</source>
        <translation>请给出 shape，或 stiffness_n_um 和 angle_deg</translation>
    </message>
    <message>
        <source>needs at least one mode: a rigid machine would show every cut as stable</source>
        <translation>至少需要一个模态：刚性机床会使所有切削都显示为稳定</translation>
    </message>
    <message>
        <source>must name two different values of this project</source>
        <translation>必须指定本项目中两个不同的量</translation>
    </message>
    <message>
        <source>must be between %1 and %2, not %3</source>
        <translation>必须在 %1 与 %2 之间，而不是 %3</translation>
    </message>
    <message>
        <source>holds %1 entries; the limit is %2</source>
        <translation>含 %1 项；上限为 %2</translation>
    </message>
    <message>
        <source>gives a %1 of %2, which must be between %3 and %4</source>
        <translation>得出的 %1 为 %2，但它必须在 %3 与 %4 之间</translation>
    </message>
    <message>
        <source>this needs force coefficients and modes, and the project has none</source>
        <translation>此操作需要切削力系数和模态，而项目中没有</translation>
    </message>
    <message>
        <source>this is for turning only</source>
        <translation>仅适用于车削</translation>
    </message>
    <message>
        <source>Without a model, cuts of another width or direction teach nothing, so they are left out.</source>
        <translation>没有模型时，其他切宽或方向的切削不提供信息，已略去。</translation>
    </message>
    <message>
        <source>The cuts at %1 rpm contradict each other: stable at %2, but chatter at %3. This learner cannot show a stable island.</source>
        <translation>%1 r/min 处的切削相互矛盾：%2 时稳定，%3 时却颤振。此学习方法无法表示稳定孤岛。</translation>
    </message>
    <message>
        <source>Safer: at most half the chance of chatter.</source>
        <translation>更安全：颤振概率至多一半。</translation>
    </message>
    <message>
        <source>The best at a clearly different speed.</source>
        <translation>明显不同转速下的最佳选择。</translation>
    </message>
    <message>
        <source>Teaches most about the machine.</source>
        <translation>最有助于了解机床。</translation>
    </message>
    <message>
        <source>Expected to raise the removal rate most.</source>
        <translation>预计最能提高材料去除率。</translation>
    </message>
    <message>
        <source>Settles most of the map.</source>
        <translation>能确定图中最大的部分。</translation>
    </message>
    <message>
        <source>%1 has no mode in this project, so it cannot vibrate; choose another</source>
        <translation>%1 在本项目中没有模态，不会振动；请另选一个</translation>
    </message>
    <message>
        <source>This cut is stable even with no process damping, so its velocity tells nothing about it. Measure a cut that chatters.</source>
        <translation>此切削即使没有过程阻尼也稳定，其振速不能反映过程阻尼。请测量一次颤振的切削。</translation>
    </message>
    <message>
        <source>This velocity is that of a stable cut, which any damping above %1 N/m gives. So the cut tells nothing but that bound; measure one that chatters harder.</source>
        <translation>此振速属于稳定切削，任何大于 %1 N/m 的阻尼都会如此。它只能给出这个下界；请测量颤振更强的切削。</translation>
    </message>
    <message>
        <source>No process damping gives %1 mm/s: without any, the model gives %2 mm/s. Check the signal, its unit, the modes and the force coefficients.</source>
        <translation>没有哪个过程阻尼能得到 %1 mm/s：无阻尼时模型给出 %2 mm/s。请检查信号、单位、模态和切削力系数。</translation>
    </message>
    <message>
        <source>The velocity of this cut hardly depends on the process damping, so it tells little. Try the proposed cut.</source>
        <translation>此切削的振速几乎与过程阻尼无关，信息很少。请试用建议的切削。</translation>
    </message>
    <message>
        <source>lasts %1 s, which is less than three revolutions</source>
        <translation>时长 %1 s，不足三转</translation>
    </message>
    <message>
        <source>is silent</source>
        <translation>没有声音</translation>
    </message>
    <message>
        <source>The record has too few samples a second to catch the peaks of a vibration at %1 Hz.</source>
        <translation>记录的采样率太低，无法捕捉 %1 Hz 振动的峰值。</translation>
    </message>
    <message>
        <source>without a model there are no values to carry over</source>
        <translation>没有模型，就没有可沿用的值</translation>
    </message>
    <message>
        <source>nothing carries over between milling and turning</source>
        <translation>铣削与车削之间无法沿用</translation>
    </message>
    <message>
        <source>Some cuts are in both projects, and now count twice. Switch them off in the new one.</source>
        <translation>有些切削在两个项目中都有，现在被重复计入。请在新项目中将其关闭。</translation>
    </message>
    <message>
        <source>The two tools differ, and another tool has other modes.</source>
        <translation>两把刀具不同，而不同的刀具模态也不同。</translation>
    </message>
    <message>
        <source>With only one such cut, its result, speed or depth may be logged wrongly. Repeat it.</source>
        <translation>只有一次这样的切削，其结果、转速或切深可能记错了。请重做一次。</translation>
    </message>
    <message>
        <source>Likely cause: the machine is weaker than the model. A mode may be missing, a clamp loose or the tool worn.</source>
        <translation>可能原因：机床比模型弱。可能漏了模态、夹具松动或刀具磨损。</translation>
    </message>
    <message>
        <source>Likely cause: the lobes lie at other speeds. A natural frequency may be outside its prior, or a mode missing.</source>
        <translation>可能原因：叶瓣位于其他转速。某个固有频率可能超出其先验，或漏了模态。</translation>
    </message>
    <message>
        <source>Likely cause: process damping, since these are slow cuts. Give it a prior, or a wider one.</source>
        <translation>可能原因：过程阻尼，因为这些是低速切削。请为它设置先验，或放宽先验。</translation>
    </message>
    <message>
        <source>Likely cause: the machine is better damped or stiffer than the priors allow, or cuts with less force.</source>
        <translation>可能原因：机床的阻尼或刚度高于先验范围，或切削力更小。</translation>
    </message>
    <message>
        <source>The same cut is logged as both stable and chatter (%1). Check the log, or switch one off.</source>
        <translation>同一切削既记为稳定又记为颤振（%1）。请检查记录，或关闭其中一条。</translation>
    </message>
    <message>
        <source>The physics model says stable where the tool chattered (%1). Take care near them.</source>
        <translation>物理模型判为稳定，实际却发生颤振（%1）。在其附近请小心。</translation>
    </message>
    <message>
        <source>The physics model says chatter where the cut was stable (%1).</source>
        <translation>物理模型判为颤振，实际却稳定（%1）。</translation>
    </message>
    <message>
        <source>The chatter frequency is far from every mode (%1). A mode is probably missing.</source>
        <translation>颤振频率远离所有模态（%1）。很可能漏了模态。</translation>
    </message>
    <message>
        <source>The cuts contradict the prior of %1: they put it at %2, outside its central 99 %. Check it, or widen it.</source>
        <translation>切削结果与 %1 的先验矛盾：得出的值为 %2，在其中间 99&#xa0;% 之外。请检查或放宽。</translation>
    </message>
    <message>
        <source>these forces give no coefficients above 0. Check x and y, the direction and the radial depth</source>
        <translation>这些力得不出大于 0 的系数。请检查 x、y、方向和径向切深</translation>
    </message>
    <message>
        <source>The sign of %1 was turned, to give the force on the tool.</source>
        <translation>已将 %1 反号，以得到作用在刀具上的力。</translation>
    </message>
    <message>
        <source>At this radial depth, other signs of the forces would fit too. Check the axes, or measure in a slot.</source>
        <translation>在此径向切深下，力的其他符号也能拟合。请检查坐标轴，或用满槽铣测量。</translation>
    </message>
    <message>
        <source>needs at least three different feeds</source>
        <translation>至少需要三种不同的进给量</translation>
    </message>
    <message>
        <source>The forces do not lie on straight lines. A cut may have chattered, or the dynamometer drifted.</source>
        <translation>力不在直线上。可能某次切削颤振，或测力仪漂移。</translation>
    </message>
    <message>
        <source>No value has a prior, so cuts teach nothing about the machine itself. Give the values that are in doubt an uncertainty.</source>
        <translation>没有任何量设有先验，因此试切不能增进对机床本身的了解。请为不确定的量设置不确定度。</translation>
    </message>
    <message>
        <source>None: the map is learned without a model, from a prior that falls evenly with depth.</source>
        <translation>无：不用模型学习稳定性图，先验随切深均匀下降。</translation>
    </message>
    <message>
        <source>At some speeds the cut already chatters at %1, the bottom of the range, so the limit lies below it.</source>
        <translation>某些转速下，在范围下限 %1 处已经颤振，因此极限更低。</translation>
    </message>
    <message>
        <source>the two FRFs have no frequencies in common</source>
        <translation>两个频响函数没有共同的频率</translation>
    </message>
    <message>
        <source>Zero-order, from the measured FRF between %1 and %2 Hz.</source>
        <translation>零阶法，基于 %1 至 %2 Hz 的实测频响函数。</translation>
    </message>
    <message>
        <source>the drop-off and residual likelihoods and separated learning go with the physics learner only</source>
        <translation>衰减似然、残差似然和分步学习只能与纯物理学习一起使用</translation>
    </message>
    <message>
        <source>the model-free learner has no parameters</source>
        <translation>无模型学习没有参数</translation>
    </message>
    <message>
        <source>the residual likelihood is for turning only</source>
        <translation>残差似然仅适用于车削</translation>
    </message>
    <message>
        <source>leaves out the poles, which the residual likelihood needs</source>
        <translation>会略去极点，而残差似然需要极点</translation>
    </message>
    <message>
        <source>the library was built with %1</source>
        <translation>该图库是用 %1 生成的</translation>
    </message>
    <message>
        <source>The full discretization is left out: at this speed it needs %1 steps or more.</source>
        <translation>已略去全离散法：此转速下至少需要 %1 步。</translation>
    </message>
    <message>
        <source>The chains have not converged (R-hat %1, %2 effective samples). Use more samples, or the SMC sampler.</source>
        <translation>链未收敛（R-hat %1，有效样本 %2）。请增加样本，或改用 SMC 采样。</translation>
    </message>
    <message>
        <source>The cuts lie so far from the priors that the sampler did not settle. Widen the priors, or use the robust likelihood.</source>
        <translation>切削结果偏离先验太远，采样未能稳定。请放宽先验，或使用稳健似然。</translation>
    </message>
    <message>
        <source>The posterior of %1 piles up at the edge of the grid, so the true value may lie beyond it. Widen its prior.</source>
        <translation>%1 的后验堆积在网格边缘，真值可能在网格之外。请放宽其先验。</translation>
    </message>
    <message>
        <source>The grid is too coarse for these cuts: nearly all weight lies on a few samples, so the map looks surer than it is.</source>
        <translation>网格对这些切削而言太粗：几乎全部权重落在少数样本上，图看起来比实际更确定。</translation>
    </message>
    <message>
        <source>The residual likelihood allows for no error of the model, so its limits look surer than they are, and can be too high.</source>
        <translation>残差似然不考虑模型误差，其极限看起来比实际更确定，且可能偏高。</translation>
    </message>
    <message>
        <source>No machine within the priors explains all cuts. Widen the priors, or use the robust likelihood.</source>
        <translation>先验范围内没有哪台机床能解释全部切削。请放宽先验，或使用稳健似然。</translation>
    </message>
    <message>
        <source>The rehearsal starts from the priors, without the cuts of the project.</source>
        <translation>演练从先验开始，不使用项目中的切削。</translation>
    </message>
    <message>
        <source>On some machines the rehearsal was cut off after %1 cuts.</source>
        <translation>部分机床的演练在 %1 次切削后被截止。</translation>
    </message>
    <message>
        <source>needs a prior for separated learning</source>
        <translation>分步学习需要为它设置先验</translation>
    </message>
    <message>
        <source>Separated learning needs cuts both above and below %1 rpm; one stage had none.</source>
        <translation>分步学习需要 %1 r/min 以上和以下都有切削；其中一步没有。</translation>
    </message>
    <message>
        <source>No mode both feels the force and moves in the feed direction, so every cut shows as stable. Check the shapes and angles.</source>
        <translation>没有哪个模态既受力又沿进给方向运动，因此所有切削都显示为稳定。请检查振型和角度。</translation>
    </message>
    <message>
        <source>The weakest mode has %1 N/um, stiffer than any machine. Was N/mm or N/m meant?</source>
        <translation>最弱的模态为 %1 N/um，比任何机床都硬。是否应为 N/mm 或 N/m？</translation>
    </message>
    <message>
        <source>A damping ratio of %1 is %2 %, far above what machines have. Was %1 % meant?</source>
        <translation>阻尼比 %1 即 %2&#xa0;%，远高于一般机床。是否应为 %1&#xa0;%？</translation>
    </message>
    <message>
        <source>A tangential cutting coefficient of %1 N/mm2 is softer than wood. Was GPa meant?</source>
        <translation>切向切削力系数 %1 N/mm2 比木材还软。是否应为 GPa？</translation>
    </message>
    <message>
        <source>The vibration grows without bound, so there is no steady state. The figures are those of its last periods.</source>
        <translation>振动无限增长，没有稳态。所示数值取自最后几个周期。</translation>
    </message>
    <message>
        <source>the model-free learner knows only the width that was tested</source>
        <translation>无模型学习只了解试切过的切宽</translation>
    </message>
    <message>
        <source>The sign of the FRF was turned, since as stored it has negative damping. The sensor probably pointed against the hammer.</source>
        <translation>频响函数已反号，因为原数据的阻尼为负。传感器方向很可能与锤击方向相反。</translation>
    </message>
    <message>
        <source>has real values only, and modes need the phase too</source>
        <translation>只有实数值，而模态还需要相位</translation>
    </message>
    <message>
        <source>the file does not say its unit; give one, such as m/N or g/N</source>
        <translation>文件未注明单位；请给出，如 m/N 或 g/N</translation>
    </message>
    <message>
        <source>The file does not say its unit. By the size of its values it is read as m/N.</source>
        <translation>文件未注明单位。根据数值大小按 m/N 读取。</translation>
    </message>
    <message>
        <source>The file does not say its units, so they are taken as metres, seconds and newtons. If it is in g, say so: the stiffness would be a tenth.</source>
        <translation>文件未注明单位，按米、秒、牛顿处理。若单位是 g，请指明：刚度将只有十分之一。</translation>
    </message>
    <message>
        <source>has too few points to show a mode</source>
        <translation>点数太少，无法显示模态</translation>
    </message>
    <message>
        <source>the records differ in their sample rate or their units</source>
        <translation>各记录的采样率或单位不同</translation>
    </message>
    <message>
        <source>holds no whole hit of a hammer</source>
        <translation>不含完整的锤击</translation>
    </message>
    <message>
        <source>Hit %1 is a double hit, %2 ms apart, and is left out.</source>
        <translation>第 %1 次锤击为连击，间隔 %2 ms，已略去。</translation>
    </message>
    <message>
        <source>Hit %1 is a double hit, %2 ms apart, which puts ripples into the FRF. Tap again.</source>
        <translation>第 %1 次锤击为连击，间隔 %2 ms，会使频响函数出现波纹。请重新敲击。</translation>
    </message>
    <message>
        <source>One hit gives no coherence. Average three or more.</source>
        <translation>一次锤击得不到相干函数。请平均三次或以上。</translation>
    </message>
    <message>
        <source>The spindle sounds like %1 rpm, not %2. Check the speed, the number of teeth and the sample rate.</source>
        <translation>主轴听起来是 %1 r/min，而不是 %2。请检查转速、齿数和采样率。</translation>
    </message>
    <message>
        <source>The teeth are not heard near %1 rpm. Check the speed, and record the entry into the cut too.</source>
        <translation>在 %1 r/min 附近听不到刀齿声。请检查转速，并把切入过程也录进去。</translation>
    </message>
    <message>
        <source>No entry into the cut is heard. Make sure that the tool was cutting.</source>
        <translation>没有听到切入过程。请确认刀具确实在切削。</translation>
    </message>
    <message>
        <source>must be after %1</source>
        <translation>必须晚于 %1</translation>
    </message>
    <message>
        <source>the metric needs a displacement, with its unit in the file or in %1</source>
        <translation>该指标需要位移信号，其单位须在文件或 %1 中给出</translation>
    </message>
    <message>
        <source>The recording is too short: at this speed it needs %1 s.</source>
        <translation>录音太短：此转速下需要 %1 s。</translation>
    </message>
    <message>
        <source>The recording is silent.</source>
        <translation>录音没有声音。</translation>
    </message>
    <message>
        <source>At %1 samples a second, the recording cannot hold the tooth frequency.</source>
        <translation>每秒 %1 个采样点的录音容纳不了刀齿通过频率。</translation>
    </message>
    <message>
        <source>The recording is clipped. Lower the gain, or move the microphone away.</source>
        <translation>录音削波。请降低增益，或把麦克风移远。</translation>
    </message>
    <message>
        <source>%1 Hz is outside the sound part of the FRF</source>
        <translation>%1 Hz 在频响函数的可信范围之外</translation>
    </message>
    <message>
        <source>the FRF is sound only from %1 to %2 Hz</source>
        <translation>频响函数仅在 %1 至 %2 Hz 可信</translation>
    </message>
    <message>
        <source>A flexible mode at %1 Hz lies outside the band, and is left out.</source>
        <translation>%1 Hz 处的柔性模态在频带之外，已略去。</translation>
    </message>
    <message>
        <source>shows no mode between %1 and %2 Hz. It must be measured where the hammer strikes; or pick the peaks yourself</source>
        <translation>在 %1 至 %2 Hz 之间没有模态。必须在锤击点处测量；或手动选取峰值</translation>
    </message>
    <message>
        <source>The modes miss the measurement by %1 %. It may be no driving point, or need more peaks.</source>
        <translation>模态与测量相差 %1&#xa0;%。可能不是原点频响，或需要更多峰值。</translation>
    </message>
    <message>
        <source>shows no vibration of the machine beside the spindle&apos;s harmonics</source>
        <translation>除主轴谐波外，看不到机床的振动</translation>
    </message>
    <message>
        <source>The recording is too short to show the pole&apos;s scatter. Ten seconds are good.</source>
        <translation>录音太短，无法给出极点的离散程度。十秒为宜。</translation>
    </message>
    <message>
        <source>is chattering at %1 Hz, so it has no damped pole. Log the cut as chatter</source>
        <translation>在 %1 Hz 颤振，因此没有衰减极点。请将此切削记为颤振</translation>
    </message>
    <message>
        <source>must ascend, and start below half the sample rate, %1 Hz</source>
        <translation>必须递增，且起点低于采样率的一半，即 %1 Hz</translation>
    </message>
    <message>
        <source>is too short: at this speed it needs %1 s of steady cutting</source>
        <translation>太短：此转速下需要 %1 s 的平稳切削</translation>
    </message>
    <message>
        <source>is clipped, which changes the damping. Record again with less gain</source>
        <translation>已削波，会改变阻尼。请降低增益后重录</translation>
    </message>
    <message>
        <source>The pole lies on a harmonic of the spindle, and may be that harmonic. Change the speed a little.</source>
        <translation>极点落在主轴的某个谐波上，可能就是该谐波。请稍微改变转速。</translation>
    </message>
    <message>
        <source>%1 rpm is too slow for the Floquet solver with modes this fast; raise the speed or use the zero-order solver</source>
        <translation>模态频率这么高时，%1 r/min 对 Floquet 求解器来说太慢；请提高转速或使用零阶法</translation>
    </message>
    <message>
        <source>the time-domain solver is for milling only</source>
        <translation>时域求解器仅适用于铣削</translation>
    </message>
    <message>
        <source>The exact characteristic equation of turning.</source>
        <translation>车削的精确特征方程。</translation>
    </message>
    <message>
        <source>the exact solver is for turning only</source>
        <translation>精确求解器仅适用于车削</translation>
    </message>
    <message>
        <source>Time-domain, as asked.</source>
        <translation>时域法，按所选。</translation>
    </message>
    <message>
        <source>This solver does not see runout, which can move the limit either way; the time-domain solver does.</source>
        <translation>此求解器不考虑径向跳动，而跳动可能使极限升高或降低；时域求解器会考虑。</translation>
    </message>
    <message>
        <source>Floquet, as asked.</source>
        <translation>Floquet 法，按所选。</translation>
    </message>
    <message>
        <source>Zero-order, as asked.</source>
        <translation>零阶法，按所选。</translation>
    </message>
    <message>
        <source>Zero-order averages the uneven pitch and misses flip lobes, so it can call a chattering cut stable.</source>
        <translation>零阶法将不等齿距平均化，且漏掉倍周期叶瓣，可能把颤振的切削判为稳定。</translation>
    </message>
    <message>
        <source>Zero-order misses flip lobes, so it can call a chattering cut stable.</source>
        <translation>零阶法漏掉倍周期叶瓣，可能把颤振的切削判为稳定。</translation>
    </message>
    <message>
        <source>Floquet, and zero-order below %1 rpm, where Floquet is slow and the two agreed at five speeds.</source>
        <translation>Floquet 法；%1 r/min 以下用零阶法，那里 Floquet 法较慢，且两者在五个转速上结果一致。</translation>
    </message>
    <message>
        <source>Floquet, because with the values as entered zero-order would allow %1 at %2 rpm, where chatter starts at %3.</source>
        <translation>Floquet 法，因为按输入值，零阶法在 %2 r/min 允许 %1，而颤振从 %3 就开始了。</translation>
    </message>
    <message>
        <source>Floquet, because it also sees flip lobes, helix and uneven pitch.</source>
        <translation>Floquet 法，因为它还考虑倍周期叶瓣、螺旋角和不等齿距。</translation>
    </message>
    <message>
        <source>%1 rpm is too slow for the time-domain solver to follow these modes; use zero-order</source>
        <translation>%1 r/min 太慢，时域求解器无法跟踪这些模态；请使用零阶法</translation>
    </message>
    <message>
        <source>To add cuts, copy them with a header that names the speed, the depth and the result.</source>
        <translation>要添加切削，请连同写有转速、切深和结果的表头一起复制。</translation>
    </message>
    <message>
        <source>The project has no model. Add one from the Edit menu.</source>
        <translation>项目没有模型。请从“编辑”菜单添加。</translation>
    </message>
    <message>
        <source>for a new pole, type its frequency and its damping ratio, such as 2473; 0.0012</source>
        <translation>新极点请输入频率和阻尼比，如 2473; 0.0012</translation>
    </message>
    <message>
        <source>The clipboard holds no text.</source>
        <translation>剪贴板中没有文本。</translation>
    </message>
    <message>
        <source>The pasted cells reach past the last column. Start further left, or copy them with their header.</source>
        <translation>粘贴的单元格超出最后一列。请从更左侧开始，或连同表头一起复制。</translation>
    </message>
    <message>
        <source>The printer does not take the pages.</source>
        <translation>打印机未接受这些页面。</translation>
    </message>
    <message>
        <source>This is another job: its copy has the cuts switched off, and no tap test of another tool. If it only corrects the job, give --keep-cuts.</source>
        <translation>这是另一项作业：副本中的切削已停用，也不含其他刀具的锤击试验。若只是更正作业，请加上 --keep-cuts。</translation>
    </message>
    <message>
        <source>must be RPM:MM[:WIDTH[:up|down[:FEED]]], such as 4500:6, not %1</source>
        <translation>应为 RPM:MM[:宽度[:up|down[:进给]]]，例如 4500:6，而不是 %1</translation>
    </message>
    <message>
        <source>The table lacks surface speeds or a chip load for %1, so those of %2 stand in. Check them.</source>
        <translation>表中缺少 %1 的切削速度或每齿进给，暂用 %2 的数值。请核对。</translation>
    </message>
    <message>
        <source>%1 is more than the stick-out of %2, so the holder would grip the flutes. Measure both from the tip.</source>
        <translation>%1 大于悬伸长度 %2，刀柄会夹在切削刃上。两者都应从刀尖量起。</translation>
    </message>
    <message>
        <source>A cut of %1 was stable at this speed.</source>
        <translation>在此转速下，%1 的切削是稳定的。</translation>
    </message>
    <message>
        <source>May need more power than the machine has (%1).</source>
        <translation>所需功率可能超过机床功率（%1）。</translation>
    </message>
    <message>
        <source>May need more torque than the spindle has (%1).</source>
        <translation>所需扭矩可能超过主轴扭矩（%1）。</translation>
    </message>
    <message>
        <source>Deeper than the flutes are long (%1).</source>
        <translation>切深超过刃长（%1）。</translation>
    </message>
    <message>
        <source>May bend the tool enough to break it (%1).</source>
        <translation>可能使刀具弯曲折断（%1）。</translation>
    </message>
    <message>
        <source>May deflect the tool more than is allowed (%1).</source>
        <translation>让刀量可能超过允许值（%1）。</translation>
    </message>
    <message>
        <source>Above the highest surface speed (%1).</source>
        <translation>超过最高切削速度（%1）。</translation>
    </message>
    <message>
        <source>The range of depths ends before chatter begins. Raise it to find more.</source>
        <translation>切深范围在颤振开始之前就已结束。加大范围可找到更好的切削。</translation>
    </message>
    <message>
        <source>The cuts do not follow the physics, so Lobewise now goes by them alone. Check the number of teeth, uneven pitch and the clamping, and that all cuts had the same set-up.</source>
        <translation>切削结果与物理模型不符，Lobewise 现在只依据切削结果。请检查齿数、不等齿距和装夹，并确认所有切削的装夹设置相同。</translation>
    </message>
    <message>
        <source>The cuts go about %1 times deeper than the physics allows, so Lobewise now goes by them. Check the stick-out, the material and the units of the depths.</source>
        <translation>实际切深约为物理模型允许值的 %1 倍，Lobewise 现在依据切削结果。请检查悬伸长度、材料和切深的单位。</translation>
    </message>
    <message>
        <source>Chatter starts about %1 times shallower than the physics says, so Lobewise now goes by the cuts. Check the clamping of part and tool, the stick-out and the material.</source>
        <translation>颤振起始切深约为物理模型的 1/%1，Lobewise 现在依据切削结果。请检查工件和刀具的装夹、悬伸长度和材料。</translation>
    </message>
    <message>
        <source>Not all limits can be kept: they need force coefficients, the tool&apos;s stress needs a job, and turning needs the diameter and the feed.</source>
        <translation>无法保证所有限制：它们需要切削力系数，刀具应力需要作业信息，车削还需要直径和进给。</translation>
    </message>
    <message>
        <source>The model is not used yet: it lacks modes. Estimate the tool&apos;s, or read a tap test.</source>
        <translation>模型尚未启用：缺少模态。请估算刀具模态或导入锤击试验。</translation>
    </message>
    <message>
        <source>The model is not used yet: it lacks force coefficients. Choose a material.</source>
        <translation>模型尚未启用：缺少切削力系数。请选择材料。</translation>
    </message>
    <message>
        <source>The machine is slow for %1, which wants %2 rpm or more with this tool. Watch for a built-up edge.</source>
        <translation>机床转速对 %1 偏低，用这把刀需要 %2 r/min 以上。请留意积屑瘤。</translation>
    </message>
    <message>
        <source>The pitch is uneven and its angles are not known. This result is for even pitch.</source>
        <translation>齿距不等且角度未知。此结果按等齿距计算。</translation>
    </message>
    <message>
        <source>is no part of a cut in this process</source>
        <translation>不属于此工艺中的切削</translation>
    </message>
    <message>
        <source>cannot stand in a file of arguments</source>
        <translation>不能出现在参数文件中</translation>
    </message>
    <message>
        <source>The microphone stopped after %1 s, so the rest of the cut was not heard. Check its plug.</source>
        <translation>麦克风在 %1 秒后停止，切削的其余部分未被听到。请检查插头。</translation>
    </message>
    <message>
        <source>keeps some of its data in another file, which is not read. Save it anew from MATLAB</source>
        <translation>的部分数据保存在另一个文件中，该文件不会被读取。请从 MATLAB 重新保存</translation>
    </message>
    <message>
        <source>choose one from the list</source>
        <translation>请从列表中选择一项</translation>
    </message>
    <message>
        <source>There is one named %1 already. Give this one another name.</source>
        <translation>已有名为 %1 的条目。请另取名称。</translation>
    </message>
    <message>
        <source>The modes are still the placeholders of a blank project, and of no real machine. Replace them, or start a new job.</source>
        <translation>模态仍是空白项目的占位值，不属于任何真实机床。请替换它们，或新建作业。</translation>
    </message>
    <message>
        <source>This project holds placeholders, and not your tool. Start a new job.</source>
        <translation>此项目中是占位值，而不是您的刀具。请新建作业。</translation>
    </message>
    <message>
        <source>is empty, and a band needs both ends. Fill it, or clear the other</source>
        <translation>为空，而频带需要两端。请填写此项，或清空另一项</translation>
    </message>
    <message>
        <source>One cut surprised Lobewise. Check that it is logged as you ran it, or run it again.</source>
        <translation>有一次切削出乎 Lobewise 的预料。请检查记录是否与实际一致，或再切一次。</translation>
    </message>
    <message>
        <source>The set-up is weaker than it should be. Check the clamping, the holder and the edges of the tool.</source>
        <translation>系统刚性低于应有水平。请检查装夹、刀柄和刀刃。</translation>
    </message>
    <message>
        <source>The same cut is logged as both stable and chatter (%1). Correct one, or strike it out.</source>
        <translation>同一切削既记为稳定又记为颤振（%1）。请更正或划掉其中之一。</translation>
    </message>
    <message>
        <source>Chatter came where none was expected (%1). Take care near those speeds.</source>
        <translation>在未预料之处出现了颤振（%1）。在这些转速附近请小心。</translation>
    </message>
    <message>
        <source>It may be the part that chatters, and not the tool (%1). Check how it is held.</source>
        <translation>颤振的可能是工件而不是刀具（%1）。请检查工件装夹。</translation>
    </message>
    <message>
        <source>is too small a bore for a bar of %1</source>
        <translation>孔径对于 %1 的镗杆来说太小</translation>
    </message>
    <message>
        <source>%1 has a unit that does not fit here</source>
        <translation>%1 的单位不适用于此处</translation>
    </message>
    <message>
        <source>this is a transfer FRF, from point %1 to point %2. If those lie opposite each other at the tip, choose it by its number</source>
        <translation>这是从点 %1 到点 %2 的跨点频响函数。若两点在刀尖处正对，请按编号选择它</translation>
    </message>
    <message>
        <source>needs --result, since the verdict is %1</source>
        <translation>需要 --result，因为判定结果为 %1</translation>
    </message>
    <message>
        <source>has %1 feeds, for %2 cuts</source>
        <translation>有 %1 个进给值，但有 %2 次切削</translation>
    </message>
    <message>
        <source>is needed, since no single tool of the library is the job&apos;s</source>
        <translation>必须给出，因为库中没有唯一对应此作业的刀具</translation>
    </message>
    <message>
        <source>no cut is left to try</source>
        <translation>没有可再试的切削</translation>
    </message>
    <message>
        <source>The program loads tool 1. If that is another tool, give --tool-number.</source>
        <translation>程序会换上 1 号刀。如果那是另一把刀，请给出 --tool-number。</translation>
    </message>
    <message>
        <source>Further tests are not worth their cost.</source>
        <translation>继续试切已不划算。</translation>
    </message>
    <message>
        <source>The library does not say what the tool is made of. It is taken for carbide.</source>
        <translation>库中未说明刀具材料，按硬质合金处理。</translation>
    </message>
    <message>
        <source>must be given, since the library has no value for %1</source>
        <translation>必须给出，因为库中没有 %1 的这项数值</translation>
    </message>
    <message>
        <source>The curve %1 is taken for x, along the feed, and %2 for y.</source>
        <translation>曲线 %1 用作 x（进给方向），%2 用作 y。</translation>
    </message>
    <message>
        <source>Measure the stick-out. Then type it in, or tick that it is right.</source>
        <translation>请实测悬伸长度，然后输入，或勾选确认无误。</translation>
    </message>
    <message>
        <source>No curve is used yet. Say where the one that you want was measured.</source>
        <translation>尚未使用任何曲线。请指明所需曲线的测量位置。</translation>
    </message>
    <message>
        <source>The record begins in the cut, so its zero is taken on trust.</source>
        <translation>记录始于切削中，因此其零点未经核实。</translation>
    </message>
    <message>
        <source>Hit %1 is clipped by the range of the input, and is left out.</source>
        <translation>第 %1 次锤击超出输入量程，已略去。</translation>
    </message>
    <message>
        <source>The force of hit %1 is clipped by the range of the input, so the stiffness comes out too low. Tap more lightly.</source>
        <translation>第 %1 次锤击的力超出输入量程，刚度会偏低。请轻敲。</translation>
    </message>
    <message>
        <source>The response to hit %1 is clipped by the range of the input, so the stiffness comes out too high. Tap more lightly.</source>
        <translation>第 %1 次锤击的响应超出输入量程，刚度会偏高。请轻敲。</translation>
    </message>
    <message>
        <source>is silent. Check the sensor and its cable</source>
        <translation>没有信号。请检查传感器及其电缆</translation>
    </message>
    <message>
        <source>The hits do not agree, so their average is wrong. Were they in one place and one direction?</source>
        <translation>各次锤击不一致，其平均值有误。它们是否在同一位置、同一方向？</translation>
    </message>
    <message>
        <source>The record ends while the response still rings, so the damping is in doubt. Record for longer.</source>
        <translation>记录结束时响应仍在振动，阻尼不可靠。请延长记录时间。</translation>
    </message>
    <message>
        <source>has several channels, and none is called %1 as the recording&apos;s is</source>
        <translation>有多个通道，但没有一个与录音的通道 %1 同名</translation>
    </message>
    <message>
        <source>The reference sounds like chatter at %1 Hz, and is not used. If it was cut at another speed, give that speed.</source>
        <translation>参考录音听起来在 %1 Hz 颤振，因此未使用。如果它是在其他转速下切削的，请给出该转速。</translation>
    </message>
    <message>
        <source>The reference&apos;s channel is %1, and the recording&apos;s %2. They must be of one sensor.</source>
        <translation>参考录音的通道是 %1，而此录音的是 %2。两者必须来自同一传感器。</translation>
    </message>
    <message>
        <source>The reference sounds marginal at %1 Hz. A lighter cut would be a safer one.</source>
        <translation>参考录音在 %1 Hz 听起来处于临界。用更轻的切削更可靠。</translation>
    </message>
    <message>
        <source>The reference rings at %1 Hz, as a slow cut that chatters does too. Make sure that it was stable.</source>
        <translation>参考录音在 %1 Hz 鸣响，低速颤振的切削也是如此。请确认它确实稳定。</translation>
    </message>
    <message>
        <source>No cut is heard in the reference. Make sure that the tool was cutting.</source>
        <translation>参考录音中听不到切削。请确认刀具确实在切削。</translation>
    </message>
    <message>
        <source>The reference is clipped, so its level is in doubt. Record it again with less gain.</source>
        <translation>参考录音已削波，其电平不可靠。请降低增益后重录。</translation>
    </message>
    <message>
        <source>is in %1 and the recording in %2, so they are not of the same sensor</source>
        <translation>的单位是 %1，而录音的单位是 %2，因此不是同一传感器</translation>
    </message>
    <message>
        <source>Only one of the recording and its reference has a unit. Both are taken to be in %1.</source>
        <translation>录音与参考录音中只有一个带单位。两者均按 %1 处理。</translation>
    </message>
    <message>
        <source>The published rules take no notice of a reference.</source>
        <translation>已发表的规则不使用参考录音。</translation>
    </message>
    <message>
        <source>Lobes from these modes are mostly %1 % shallower than those of the curve.</source>
        <translation>这些模态给出的极限切深大多比曲线的小 %1 %。</translation>
    </message>
    <message>
        <source>A stiffness of %1 N/µm is implausible for any tool or part. Check the units and the sensitivities.</source>
        <translation>%1 N/µm 的刚度对任何刀具或工件都不合理。请检查单位和灵敏度。</translation>
    </message>
    <message>
        <source>has a steady line at %1 Hz, which is no pole but the machine&apos;s own, or chatter. If the cut was stable, give a band without it</source>
        <translation>在 %1 Hz 有一条恒定谱线，它不是极点，而是机床自身的谱线或颤振。如果切削是稳定的，请给出不含它的频带</translation>
    </message>
    <message>
        <source>has a row of sharp lines near %1 Hz, of which none dominates, so no pole is credible. A slow cut that chatters looks like this, and has none</source>
        <translation>在 %1 Hz 附近有一排尖锐谱线，没有一条占主导，因此没有可信的极点。低速颤振的切削就是这样，它没有极点</translation>
    </message>
    <message>
        <source>has a line at %1 Hz that comes and goes, so no pole is credible. A cut that chatters has none; if it was stable, choose a steady part</source>
        <translation>在 %1 Hz 有一条时有时无的谱线，因此没有可信的极点。颤振的切削没有极点；如果它是稳定的，请选择平稳的一段</translation>
    </message>
    <message>
        <source>shows no pole that stays put as the order grows. A cut that chatters has none; if it was stable, record for longer, or give the band</source>
        <translation>没有随阶次增加而保持不变的极点。颤振的切削没有极点；如果它是稳定的，请延长录制时间，或给出频带</translation>
    </message>
    <message>
        <source>has poles at %1 and %2 Hz, and cannot show which is the less damped. Record for longer, cut deeper, or name the one to take</source>
        <translation>在 %1 和 %2 Hz 都有极点，无法判断哪个阻尼更小。请延长录制时间、加大切深，或指定要取的极点</translation>
    </message>
    <message>
        <source>has a sharp line at %1 Hz, on a harmonic of the spindle, so no pole is credible. Change the speed a little</source>
        <translation>在 %1 Hz 有一条落在主轴谐波上的尖锐谱线，因此没有可信的极点。请稍微改变转速</translation>
    </message>
    <message>
        <source>shows no pole that both of its halves agree on. A cut that chatters has none; if it was stable, record for longer</source>
        <translation>没有前后两半一致的极点。颤振的切削没有极点；如果它是稳定的，请延长录制时间</translation>
    </message>
    <message>
        <source>has a line at %1 Hz whose damping cannot be told from none. A cut that chatters has no pole; if it was stable, record for longer</source>
        <translation>在 %1 Hz 有一条谱线，其阻尼无法与零区分。颤振的切削没有极点；如果它是稳定的，请延长录制时间</translation>
    </message>
    <message>
        <source>The two halves of the recording do not agree on this pole.</source>
        <translation>录音的前后两半对此极点不一致。</translation>
    </message>
    <message>
        <source>This is %1 dB louder than the reference, but not in new lines as chatter is. Check that the gain is the same, and that the reference was cutting.</source>
        <translation>比参考录音响 %1 dB，但不像颤振那样出现新的谱线。请检查增益是否相同，以及参考录音是否在切削。</translation>
    </message>
    <message>
        <source>This is far quieter than the reference. Check that the tool was cutting, that the gain is the same, and that the reference did not chatter.</source>
        <translation>比参考录音安静得多。请检查刀具是否在切削、增益是否相同，以及参考录音是否没有颤振。</translation>
    </message>
    <message>
        <source>The reference holds nothing above %1 Hz, where this cut has a line. Record it at the same sample rate.</source>
        <translation>参考录音不含 %1 Hz 以上的成分，而此切削在那里有谱线。请用相同的采样率录制。</translation>
    </message>
    <message>
        <source>A line at %1 Hz is far from the job&apos;s modes, and is taken for the machine&apos;s.</source>
        <translation>%1 Hz 的谱线远离此作业的模态，视为机床自身的谱线。</translation>
    </message>
    <message>
        <source>Near %1 Hz the spindle&apos;s harmonics lie too close to tell chatter from them. A reference would settle it: a stable cut, recorded with the same sensor and gain.</source>
        <translation>在 %1 Hz 附近主轴谐波过密，无法与颤振区分。参考录音可以解决：用同一传感器和增益录制一次稳定切削。</translation>
    </message>
    <message>
        <source>A line at %1 Hz has no sidebands, so it may be the machine&apos;s own, or chatter. Record the entry into the cut too, or give a stable cut as a reference.</source>
        <translation>%1 Hz 的谱线没有边带，可能是机床自身的，也可能是颤振。请把切入过程也录进去，或给出一次稳定切削作为参考。</translation>
    </message>
    <message>
        <source>Too few lines of the spindle are heard to be sure of its speed, so chatter could pass for one of them. A stable cut as a reference would settle it.</source>
        <translation>听到的主轴谱线太少，无法确定转速，颤振可能被当成其中一条。用一次稳定切削作为参考即可确定。</translation>
    </message>
    <message>
        <source>The quieter part has a line at %1 Hz with sidebands, as chatter has. If the tool was cutting there too, record that part by itself.</source>
        <translation>较安静的部分在 %1 Hz 有一条带边带的谱线，与颤振相同。如果刀具那时也在切削，请单独录制该部分。</translation>
    </message>
    <message>
        <source>A loud line, %1 Hz, is a multiple of the spindle&apos;s frequency. That is strong runout, or chatter locked to the spindle. A cut at a slightly different speed would settle it.</source>
        <translation>一条很响的谱线（%1 Hz）是主轴频率的整数倍。这是较大的跳动，或是锁定在主轴上的颤振。用稍有不同的转速再切一次即可确定。</translation>
    </message>
    <message>
        <source>Another sound, such as a voice, is loud enough to hide chatter. Record the cut again in quiet, or choose a part without it.</source>
        <translation>其他声音（如说话声）大到足以掩盖颤振。请在安静时重录，或选择没有该声音的一段。</translation>
    </message>
    <message>
        <source>is a packed archive; unpack it first</source>
        <translation>是压缩包；请先解压</translation>
    </message>
    <message>
        <source>is in the format %1, which cannot be read. Export its numbers from the program that made it, as one of: %2</source>
        <translation>是 %1 格式，无法读取。请在生成它的程序中导出为以下格式之一：%2</translation>
    </message>
    <message>
        <source>several channels could be the hammer&apos;s; choose one of %1</source>
        <translation>多个通道都可能是力锤通道；请从 %1 中选择</translation>
    </message>
    <message>
        <source>choose the channel whose response is in the direction of the hit: %1</source>
        <translation>请选择响应沿锤击方向的通道：%1</translation>
    </message>
    <message>
        <source>The response is %2, which names the direction of the hit. Choose another with %1.</source>
        <translation>响应取 %2，其名称标明了锤击方向。可用 %1 另选。</translation>
    </message>
    <message>
        <source>The response is %2, which is by far the largest. Choose another with %1.</source>
        <translation>响应取 %2，它远大于其他通道。可用 %1 另选。</translation>
    </message>
    <message>
        <source>%1 names another direction than %2. It is taken to lie along the hit; if it lies across, this is a cross FRF and the stiffness is far too high.</source>
        <translation>%1 标明的方向与 %2 不同。现按沿锤击方向处理；若实为横向，则这是交叉频响函数，刚度会大大偏高。</translation>
    </message>
    <message>
        <source>The recorder did not close this file, so it is read to its end.</source>
        <translation>录音设备未正常关闭此文件，因此读到文件末尾。</translation>
    </message>
    <message>
        <source>Parts of the file differ in their rate or their channels, and were converted to those of the first.</source>
        <translation>文件各部分的采样率或通道不同，已转换为与第一部分一致。</translation>
    </message>
    <message>
        <source>The column %1 is read as rad/s.</source>
        <translation>列 %1 按 rad/s 读取。</translation>
    </message>
    <message>
        <source>A column that rises is taken for the frequencies, in Hz.</source>
        <translation>一个递增的列被当作频率，单位为 Hz。</translation>
    </message>
    <message>
        <source>has no column of frequencies that rise; numbers of rows will not do</source>
        <translation>没有递增的频率列；行号不能代替</translation>
    </message>
    <message>
        <source>the times have no unit that is known, and in seconds they would be only %1 samples a second; give the sample rate</source>
        <translation>时间没有已知单位，若按秒计则每秒仅 %1 个采样；请给出采样率</translation>
    </message>
    <message>
        <source>A column that rises evenly is taken for the times, in seconds.</source>
        <translation>一个均匀递增的列被当作时间，单位为秒。</translation>
    </message>
    <message>
        <source>The file states %1 samples a second, but its times give %2. Those count.</source>
        <translation>文件注明每秒 %1 个采样，但其时间列给出 %2。以时间列为准。</translation>
    </message>
    <message>
        <source>The step of time is rounded, and the file has no times. The rate is taken as %2 samples a second, and may be off by %3 %. If you know it, give %1.</source>
        <translation>时间步长经过舍入，且文件没有时间列。采样率取每秒 %2 个，可能偏差 %3 %。若已知，请给出 %1。</translation>
    </message>
    <message>
        <source>give one for the force, and one for the channel of the response</source>
        <translation>请为力和响应通道各给出一个</translation>
    </message>
    <message>
        <source>A sensitivity is not used, since its channel is not in volts.</source>
        <translation>有一个灵敏度未使用，因为其通道的单位不是伏特。</translation>
    </message>
    <message>
        <source>The hammer&apos;s channel does not say its unit, so it is read as N.</source>
        <translation>力锤通道未注明单位，按 N 读取。</translation>
    </message>
    <message>
        <source>The response does not say its unit, so it is read as %2. If it is in g, say so with %1: the stiffness would be a tenth.</source>
        <translation>响应未注明单位，按 %2 读取。若单位是 g，请用 %1 指明：刚度将只有十分之一。</translation>
    </message>
    <message>
        <source>already gives the unit, so leave out %1</source>
        <translation>已确定单位；请去掉 %1</translation>
    </message>
    <message>
        <source>The file is in volts, and is read as %1. That is right only if the sensitivities are already in its numbers.</source>
        <translation>文件单位为伏特，现按 %1 读取。仅当数值已计入灵敏度时才正确。</translation>
    </message>
    <message>
        <source>the file holds FRFs, so choose with %1</source>
        <translation>文件包含频响函数；请用 %1 选择</translation>
    </message>
    <message>
        <source>a recording takes one sensitivity, or one unit</source>
        <translation>一段记录只能给一个灵敏度或一个单位</translation>
    </message>
    <message>
        <source>Of the curves, number %1 is the most flexible, and is used.</source>
        <translation>各曲线中第 %1 条柔度最大，采用该条。</translation>
    </message>
    <message>
        <source>Of %2 channels, %3 vibrates most and is used. Choose another with %1.</source>
        <translation>%2 个通道中 %3 振动最强，采用该通道。可用 %1 另选。</translation>
    </message>
    <message>
        <source>Reading the reference gave these warnings:</source>
        <translation>读取参考录音时有以下警告：</translation>
    </message>
    <message>
        <source>say which forces lie along the cutting speed and the feed, such as 2=force_cutting_n and 3=force_feed_n</source>
        <translation>请指明哪些力沿切削速度方向和进给方向，如 2=force_cutting_n 和 3=force_feed_n</translation>
    </message>
    <message>
        <source>The larger force, %1, is taken for that along the cutting speed, and %2 for that along the feed.</source>
        <translation>较大的力 %1 作为主切削力，%2 作为进给力。</translation>
    </message>
    <message>
        <source>the record has no column of feeds, so give the feed of each of its cuts</source>
        <translation>记录没有进给列；请给出每次切削的进给</translation>
    </message>
    <message>
        <source>Cuts in the record: %1. Each mean is over the steady part, less the force in the air.</source>
        <translation>记录中的切削次数：%1。各平均值取自平稳段，并减去空切时的力。</translation>
    </message>
    <message>
        <source>%1 is a share of the tool&apos;s diameter, so it needs a milling project (--project)</source>
        <translation>%1 是刀具直径的比例，因此需要铣削项目（--project）</translation>
    </message>
    <message>
        <source>The library gives no diameter.</source>
        <translation>库中没有直径。</translation>
    </message>
    <message>
        <source>Its diameter of %1 is outside the %2 to %3 that are modelled.</source>
        <translation>其直径 %1 超出可建模的 %2 至 %3。</translation>
    </message>
    <message>
        <source>The library does not say how large its corner radius is.</source>
        <translation>库中未说明其圆角半径。</translation>
    </message>
    <message>
        <source>Tapered flutes are not modelled.</source>
        <translation>锥度刃没有模型。</translation>
    </message>
    <message>
        <source>It cuts left-handed, and all cuts here turn the spindle clockwise.</source>
        <translation>它是左切刀具，而这里的切削都是主轴正转。</translation>
    </message>
    <message>
        <source>The library&apos;s stick-out of %1 leaves nothing of the tool in the holder, so it is likely a default. Measure it.</source>
        <translation>按库中的悬伸长度 %1，刀具没有任何部分夹在刀柄内，多半是默认值。请实测。</translation>
    </message>
    <message>
        <source>The stick-out of %1 is the library&apos;s. Measure it on the tool in its holder.</source>
        <translation>悬伸长度 %1 来自刀具库。请在装好的刀具上实测。</translation>
    </message>
    <message>
        <source>the library has no tool %1</source>
        <translation>库中没有刀具 %1</translation>
    </message>
    <message>
        <source>%1 tools fit; name one, or give its # and number: %2</source>
        <translation>有 %1 把刀具符合；请指定一把，或给出 # 和它的序号：%2</translation>
    </message>
    <message>
        <source>The library does not say whether its sizes are millimetres or inches.</source>
        <translation>库中未说明其尺寸是毫米还是英寸。</translation>
    </message>
    <message>
        <source>The library&apos;s %1 of %2 is no size that a tool can have.</source>
        <translation>库中的 %1 为 %2，不是刀具可能的尺寸。</translation>
    </message>
    <message>
        <source>is neither beside the library nor in the folder Bit</source>
        <translation>既不在库文件旁，也不在 Bit 文件夹中</translation>
    </message>
    <message>
        <source>is not a tool of FreeCAD</source>
        <translation>不是 FreeCAD 的刀具</translation>
    </message>
    <message>
        <source>none of its tools can be read: %1</source>
        <translation>其中没有可读取的刀具：%1</translation>
    </message>
    <message>
        <source>Tools whose files cannot be read are left out (%1): %2</source>
        <translation>已略去文件无法读取的刀具（%1）：%2</translation>
    </message>
    <message>
        <source>There is no production cut yet. Log a stable test cut first.</source>
        <translation>还没有生产切削参数。请先记录一次稳定的试切。</translation>
    </message>
    <message>
        <source>%1 is another tool: the cuts were made with a diameter of %2 and %3 teeth.</source>
        <translation>%1 是另一把刀具：切削所用刀具直径为 %2，%3 齿。</translation>
    </message>
    <message>
        <source>The presets hold for the job&apos;s stick-out of %1, and the library has %2.</source>
        <translation>预设适用于作业的悬伸长度 %1，而库中为 %2。</translation>
    </message>
    <message>
        <source>is neither a tool nor a holder</source>
        <translation>既不是刀具也不是刀柄</translation>
    </message>
    <message>
        <source>holds no tools</source>
        <translation>不含刀具</translation>
    </message>
    <message>
        <source>holds more than the limit of %1 tools</source>
        <translation>刀具数超过上限 %1</translation>
    </message>
    <message>
        <source>the archive is damaged or cut short</source>
        <translation>压缩包已损坏或不完整</translation>
    </message>
    <message>
        <source>is an archive, but not of one tool library of Fusion</source>
        <translation>是压缩包，但不是单个 Fusion 刀具库</translation>
    </message>
    <message>
        <source>9000 to 9999 are for the machine&apos;s own macros</source>
        <translation>9000 至 9999 留给机床自己的宏程序</translation>
    </message>
    <message>
        <source>a Haas has no code for mist; choose flood or off</source>
        <translation>Haas 没有喷雾冷却代码；请选择浇注或关闭</translation>
    </message>
    <message>
        <source>Mist is M7, which not every machine has. Check yours.</source>
        <translation>喷雾是 M7，并非每台机床都有。请核对您的机床。</translation>
    </message>
    <message>
        <source>no channel is a velocity: %2. If one is, give its unit, such as mm/s, or its %1</source>
        <translation>没有速度通道：%2。若其中有，请给出其单位（如 mm/s）或 %1</translation>
    </message>
    <message>
        <source>choose the velocity among %1</source>
        <translation>请从 %1 中选择速度通道</translation>
    </message>
    <message>
        <source>The velocity is the channel %1.</source>
        <translation>速度取通道 %1。</translation>
    </message>
    <message>
        <source>this cut is %1 deeper than the earlier passes and would also take the ledge under them, which no stable cut so far can clear. Start on a fresh edge.</source>
        <translation>这一刀比之前的走刀深 %1，会同时切到其下的台阶，而目前没有稳定的切削可用来清除它。请从新的边开始。</translation>
    </message>
    <message>
        <source>At a depth of %1 the holder would touch the stock, since the tool sticks out %2.</source>
        <translation>切深为 %1 时刀柄会碰到毛坯，因为刀具悬伸为 %2。</translation>
    </message>
    <message>
        <source>is needed for a step-over: how deep were the earlier passes?</source>
        <translation>横移时必须给出：之前的走刀有多深？</translation>
    </message>
    <message>
        <source>A cut that is only %1 wide or deep is too fine to program.</source>
        <translation>切宽或切深只有 %1，太小，无法编程。</translation>
    </message>
    <message>
        <source>%1 is too short to judge this cut, which needs %2 or more</source>
        <translation>%1 太短，无法判断这一刀，至少需要 %2</translation>
    </message>
    <message>
        <source>The cut is over in under a second. Stock of %1 is easier to judge.</source>
        <translation>切削不到一秒就结束。毛坯长 %1 时更易判断。</translation>
    </message>
    <message>
        <source>The program first clears the ledge under the earlier passes (passes: %1), and stops. Judge only the pass after that.</source>
        <translation>程序先清除之前走刀下方的台阶（%1 刀）并暂停。只判断其后的那一刀。</translation>
    </message>
    <message>
        <source>must have as many entries as %1</source>
        <translation>的条目数必须与 %1 相同</translation>
    </message>
    <message>
        <source>The best at another width or direction.</source>
        <translation>其他切宽或方向下的最佳选择。</translation>
    </message>
    <message>
        <source>A stiffness of %1 N/µm is implausible: this job&apos;s tool should have about %2. Too stiff a tool gives cuts that chatter. Check the units, the sensitivities, the channel and the stick-out, and that the tap was at the tip.</source>
        <translation>%1 N/µm 的刚度不合理：本作业的刀具应约为 %2。刚度偏高会给出发生颤振的切削。请检查单位、灵敏度、通道和悬伸长度，以及是否敲在刀尖。</translation>
    </message>
    <message>
        <source>A stiffness of %1 N/µm is implausible: this job&apos;s tool should have about %2. Check the units, the sensitivities and the stick-out, and that the tool is tight.</source>
        <translation>%1 N/µm 的刚度不合理：本作业的刀具应约为 %2。请检查单位、灵敏度和悬伸长度，以及刀具是否夹紧。</translation>
    </message>
    <message>
        <source>A ktc of %1 N/mm² is implausible: %2 should have about %3. Check the units, the depth and the feeds.</source>
        <translation>%1 N/mm² 的 ktc 不合理：%2 应约为 %3。请检查单位、切深和进给。</translation>
    </message>
    <message>
        <source>only a milling cut has a width, a feed per tooth and a direction to choose</source>
        <translation>只有铣削才能选择切宽、每齿进给和方向</translation>
    </message>
    <message>
        <source>it takes a model to tell of one width from another, and the model-free learner has none</source>
        <translation>由一种切宽推断另一种需要模型，而无模型学习没有模型</translation>
    </message>
    <message>
        <source>a map library holds one width, feed and direction</source>
        <translation>图库只包含一种切宽、进给和方向</translation>
    </message>
    <message>
        <source>At a width of %1 the feed gives a chip %2 times as thick as usual. Let the feed vary too, or lower it.</source>
        <translation>切宽为 %1 时，此进给产生的切屑厚度是通常的 %2 倍。请让进给也可变，或将其降低。</translation>
    </message>
    <message>
        <source>holds only cross FRFs, whose response is in another direction than the hit: %1. They give no stiffness, so measure both in one direction</source>
        <translation>只包含交叉频响函数，其响应与锤击方向不同：%1。它们给不出刚度；请在同一方向测量两者</translation>
    </message>
    <message>
        <source>These are cross or transfer FRFs, and are left out: %1.</source>
        <translation>以下是交叉或跨点频响函数，已略去：%1。</translation>
    </message>
    <message>
        <source>no direct FRF has the direction %1; choose one of %2</source>
        <translation>没有 %1 方向的原点频响函数；请从 %2 中选择</translation>
    </message>
    <message>
        <source>The curve %1 names another direction, and is taken for %2.</source>
        <translation>曲线 %1 标明的是其他方向，现用作 %2。</translation>
    </message>
    <message>
        <source>The sign of the FRF is wrong over a part of it, which a driving point cannot have. The sensor may sit away from the hit or across it, or lag behind the hammer.</source>
        <translation>频响函数有一部分符号错误，原点测量不应如此。传感器可能偏离锤击点或与其垂直，或信号滞后于力锤。</translation>
    </message>
    <message>
        <source>the force is in volts, so give the sensitivity of the hammer, such as 2.25mV/N, and that of a sensor in volts, such as 10mV/g</source>
        <translation>力的单位是伏特；请给出力锤的灵敏度（如 2.25mV/N）以及以伏特计的传感器的灵敏度（如 10mV/g）</translation>
    </message>
    <message>
        <source>the response is in volts, so give the sensitivity of the sensor, such as 10mV/g</source>
        <translation>响应的单位是伏特；请给出传感器的灵敏度，如 10mV/g</translation>
    </message>
    <message>
        <source>is a cross FRF: the response is in another direction than the hit, so it gives no stiffness. Measure both in one direction</source>
        <translation>是交叉频响函数：响应与锤击方向不同，给不出刚度。请在同一方向测量两者</translation>
    </message>
    <message>
        <source>This is a transfer FRF, from point %1 to point %2. Its stiffness is right only if those lie opposite each other at the tip, as a driving point.</source>
        <translation>这是从点 %1 到点 %2 的跨点频响函数。仅当两点在刀尖处正对、相当于原点测量时，其刚度才正确。</translation>
    </message>
    <message>
        <source>the times must rise, without more pauses than samples. If the samples are even, give their rate with %1</source>
        <translation>时间必须递增，且停顿不能多于采样。若采样是均匀的，请用 %1 给出采样率</translation>
    </message>
    <message>
        <source>The record pauses for %1 s. That is left out, so later times are less.</source>
        <translation>记录停顿了 %1 s。这段已略去，之后的时间相应提前。</translation>
    </message>
    <message>
        <source>The times are uneven, so the samples were moved onto even ones, %1 a second. Pauses take %2 % of the record.</source>
        <translation>时间不均匀，已重采样为每秒 %1 个。停顿占记录的 %2 %。</translation>
    </message>
    <message>
        <source>The tool does not explain the chatter near %1 Hz, so the map allows for a mode of the part or the spindle there. A tap test would settle it.</source>
        <translation>刀具无法解释 %1 Hz 附近的颤振，因此图中已考虑该处可能存在工件或主轴的模态。锤击试验可以确认。</translation>
    </message>
    <message>
        <source>It may be the part or the spindle that chatters, near %1 Hz. Lobewise allows for that. Check how the part is held.</source>
        <translation>可能是工件或主轴在 %1 Hz 附近颤振。Lobewise 已将其考虑在内。请检查工件的装夹。</translation>
    </message>
    <message>
        <source>%1 has another decimal mark than other numbers. Use only points, or only commas</source>
        <translation>%1 的小数点符号与其他数字不同。请只用点号或只用逗号</translation>
    </message>
    <message>
        <source>%1 is not read as a negative number. Write a minus before its digits</source>
        <translation>%1 不会被读作负数。请在数字前写负号</translation>
    </message>
    <message>
        <source>%1 has a unit. Write it in the column&apos;s title, and only numbers below</source>
        <translation>%1 带有单位。请把单位写在列标题中，下面只写数字</translation>
    </message>
    <message>
        <source>At this width, chatter allows only very shallow cuts. Let the width vary too, shorten the stick-out, or hold the part more firmly.</source>
        <translation>在此切宽下，颤振只允许很浅的切削。请同时改变切宽、缩短悬伸长度，或更牢固地装夹工件。</translation>
    </message>
    <message>
        <source>With these values it is another job, so the project&apos;s cuts, and any tap test of another tool, are left out.</source>
        <translation>按这些数值已是另一个作业，因此不采用项目中的切削记录及其他刀具的锤击试验。</translation>
    </message>
    <message>
        <source>no cut is left to try. %1</source>
        <translation>没有可再试的切削。%1</translation>
    </message>
    <message>
        <source>Was cut %1 really stable at %2 and %3 rpm? That is so unlikely that nothing rests on it until another cut confirms it. If it is mistyped, correct it.</source>
        <translation>第 %1 次切削在 %2、%3 rpm 下确实稳定吗？这种可能性很小，在另一次切削证实之前不会以它为依据。如果输入有误，请更正。</translation>
    </message>
    <message>
        <source>Was cut %1 really made at %2 and %3 rpm? The spindle cannot turn that fast, so nothing rests on it. Correct the cut, or the machine.</source>
        <translation>第 %1 次切削确实是在 %2、%3 rpm 下进行的吗？主轴达不到这个转速，因此不会以它为依据。请更正切削记录或机床。</translation>
    </message>
    <message>
        <source>The most promising speed, cut back from %1 to keep the risk within %2 %.</source>
        <translation>最有希望的转速，切深已从 %1 减小，使风险不超过 %2 %。</translation>
    </message>
    <message>
        <source>The most promising cut at the part&apos;s depth, with a risk within %1 %.</source>
        <translation>在零件所需切深下最有希望的切削，风险不超过 %1 %。</translation>
    </message>
    <message>
        <source>The most promising cut with a risk within %1 %. The peak of the gain lies beyond that.</source>
        <translation>风险不超过 %1 % 的最有希望的切削。增益峰值超出了这个范围。</translation>
    </message>
    <message>
        <source>The most promising cut, by its removal rate and its chance.</source>
        <translation>按材料去除率和稳定概率衡量最有希望的切削。</translation>
    </message>
    <message>
        <source>The most promising cut: it would remove %1 % more than the best so far.</source>
        <translation>最有希望的切削：去除率将比目前最佳高 %1 %。</translation>
    </message>
    <message>
        <source>The modes are the placeholders of a blank project, so no cut can be advised. Replace them, or start a new job.</source>
        <translation>这些模态是空白项目的占位值，因此无法推荐切削。请替换它们，或新建作业。</translation>
    </message>
    <message>
        <source>Most cuts were marginal, so the noise is probably not chatter. Check the runout, the edges and the clamping.</source>
        <translation>多数切削为临界状态，因此噪声很可能不是颤振。请检查跳动、刃口和装夹。</translation>
    </message>
    <message>
        <source>Further tests would teach too little.</source>
        <translation>继续试切已得不到多少信息。</translation>
    </message>
    <message>
        <source>The best cut has reached a limit of the machine, the tool or the range, so no test can gain more.</source>
        <translation>最佳切削已达到机床、刀具或范围的限制，试切无法再提高。</translation>
    </message>
    <message>
        <source>No speed is expected to add more than %1 % to the best cut. Testing stops below %2 %.</source>
        <translation>预计任何转速都不会比最佳切削提高 %1 % 以上。低于 %2 % 即停止试切。</translation>
    </message>
    <message>
        <source>Every better cut is more likely to chatter than you allow. Allow more risk to go on.</source>
        <translation>所有更好的切削的颤振概率都超过了您的允许值。如要继续，请允许更高的风险。</translation>
    </message>
    <message>
        <source>Every better cut is a long shot, or is beyond a limit.</source>
        <translation>所有更好的切削都希望渺茫，或超出了限制。</translation>
    </message>
    <message>
        <source>No cut of the part&apos;s depth is likely to run quietly within the limits. Let the width vary, or take several passes.</source>
        <translation>在限制范围内，按零件所需切深的切削都难以平稳。请允许切宽变化，或分多次走刀。</translation>
    </message>
    <message>
        <source>This set-up cannot do it: it is likely to chatter even in the shallowest cut that an edge can take. Shorten the tool, take a thicker one, or cut less wide.</source>
        <translation>此装夹无法胜任：即使是刃口能切下的最浅切深也很可能颤振。请缩短刀具、换用更粗的刀具或减小切宽。</translation>
    </message>
    <message>
        <source>An estimate that no test supports yet. Run it as a test, and be ready to stop.</source>
        <translation>这是尚无试切支持的估计。请当作试切来运行，并随时准备停机。</translation>
    </message>
    <message>
        <source>A last test: if it is stable, it gives a better production cut, with room in speed on both sides.</source>
        <translation>最后一次试切：如果稳定，可得到更好的生产切削，且转速上下都有余地。</translation>
    </message>
    <message>
        <source>needs the residual likelihood</source>
        <translation>需要残差似然</translation>
    </message>
    <message>
        <source>grid goes with a number of values or a library, and no other sampler does</source>
        <translation>grid 须与取值个数或图库配合使用，其他采样器则不能</translation>
    </message>
    <message>
        <source>the published form and the linear prior go with the model-free learner only</source>
        <translation>发表形式和线性先验只适用于无模型学习器</translation>
    </message>
    <message>
        <source>A frequency of %1 Hz is implausible: this job&apos;s tool should ring at about %2. Check that the file is not in rad/s, and the stick-out.</source>
        <translation>%1 Hz 的频率不合理：本作业的刀具应在约 %2 处振动。请检查文件单位是否为 rad/s，并核对悬伸长度。</translation>
    </message>
    <message>
        <source>The tap test does not fit this tool, so Lobewise also allows for the modes that its size gives.</source>
        <translation>锤击试验与此刀具不符，因此 Lobewise 同时考虑由刀具尺寸得出的模态。</translation>
    </message>
    <message>
        <source>is needed, since no deeper cut is proposed. Measure it.</source>
        <translation>必须填写，因为不会推荐更深的切削。请测量。</translation>
    </message>
    <message>
        <source>is not a text file, or is UTF-16 without its mark; save it as UTF-8</source>
        <translation>不是文本文件，或是无字节序标记的 UTF-16；请另存为 UTF-8</translation>
    </message>
    <message>
        <source>So deep that the holder nears the stock, or deeper than the wall is high (%1).</source>
        <translation>切深使刀柄接近毛坯，或超过壁高（%1）。</translation>
    </message>
    <message>
        <source>Above the machine&apos;s highest feed (%1).</source>
        <translation>超过机床最高进给（%1）。</translation>
    </message>
    <message>
        <source>At a speed that the spindle does not have (%1).</source>
        <translation>主轴没有该转速（%1）。</translation>
    </message>
    <message>
        <source>Only a library of Fusion, as .tools or .json, can take presets.</source>
        <translation>只有 .tools 或 .json 格式的 Fusion 刀具库才能写入预设。</translation>
    </message>
    <message>
        <source>is not valid XML: %1</source>
        <translation>不是有效的 XML：%1</translation>
    </message>
    <message>
        <source>%1 is not a letter with a number</source>
        <translation>%1 不是字母加数字</translation>
    </message>
    <message>
        <source>A LinuxCNC tool table names no unit and no shapes. Its sizes are read in %1, and its tools as flat end mills unless their remarks say otherwise. Check the diameter.</source>
        <translation>LinuxCNC 刀具表不注明单位和形状。尺寸按 %1 读取；除非备注另有说明，刀具均视为平底立铣刀。请核对直径。</translation>
    </message>
    <message>
        <source>is not a tool library of Fusion (.json, .tools, .hsmlib), FreeCAD (.fctb, .fctl) or LinuxCNC (.tbl)</source>
        <translation>不是 Fusion (.json, .tools, .hsmlib)、FreeCAD (.fctb, .fctl) 或 LinuxCNC (.tbl) 的刀具库</translation>
    </message>
    <message>
        <source>Grbl slows down to its limits without a word. It needs a $30 of %1 rpm and a $110 of %2 mm/min or more.</source>
        <translation>Grbl 会不加提示地降到其上限。$30 须为 %1 rpm，$110 须不低于 %2 mm/min。</translation>
    </message>
    <message>
        <source>%1 is more than the stick-out of %2, so the holder would grip the neck. Measure both from the tip.</source>
        <translation>%1 大于悬伸长度 %2，刀柄将夹在颈部上。两者都请从刀尖量起。</translation>
    </message>
    <message>
        <source>%1 is less than the flute length of %2. Measure from the tip to the top of the neck.</source>
        <translation>%1 小于刃长 %2。请从刀尖量到颈部顶端。</translation>
    </message>
    <message>
        <source>%1 is more than the height or the length, so this is no thin wall</source>
        <translation>%1 大于高度或长度，因此不是薄壁</translation>
    </message>
    <message>
        <source>The spindle cannot turn at %1 rpm.</source>
        <translation>主轴无法以 %1 rpm 运转。</translation>
    </message>
    <message>
        <source>At %1 rpm the feed is above the machine&apos;s highest.</source>
        <translation>在 %1 rpm 时进给超过机床上限。</translation>
    </message>
    <message>
        <source>The flute length is not given, so no cut deeper than %1 is proposed.</source>
        <translation>未给出刃长，因此不会推荐深于 %1 的切削。</translation>
    </message>
    <message>
        <source>Machining centre, 30 taper</source>
        <translation>加工中心，30 锥度</translation>
    </message>
    <message>
        <source>Machining centre, 40 taper</source>
        <translation>加工中心，40 锥度</translation>
    </message>
    <message>
        <source>Machining centre, 50 taper</source>
        <translation>加工中心，50 锥度</translation>
    </message>
    <message>
        <source>Toolroom or knee mill</source>
        <translation>工具铣床或升降台铣床</translation>
    </message>
    <message>
        <source>Benchtop mill</source>
        <translation>台式铣床</translation>
    </message>
    <message>
        <source>Router</source>
        <translation>雕刻机</translation>
    </message>
    <message>
        <source>Desktop router</source>
        <translation>桌面雕刻机</translation>
    </message>
    <message>
        <source>Robot with a spindle</source>
        <translation>带主轴的机器人</translation>
    </message>
    <message>
        <source>CNC lathe</source>
        <translation>数控车床</translation>
    </message>
    <message>
        <source>Toolroom lathe with gears</source>
        <translation>齿轮变速普通车床</translation>
    </message>
    <message>
        <source>Benchtop lathe</source>
        <translation>台式车床</translation>
    </message>
    <message>
        <source>its speeds must be ascending, but %1 rpm follows %2</source>
        <translation>转速必须递增，但 %1 rpm 排在 %2 之后</translation>
    </message>
    <message>
        <source>needs a speed above 0</source>
        <translation>需要大于 0 的转速</translation>
    </message>
    <message>
        <source>holds none of the machine&apos;s speeds</source>
        <translation>不含机床的任何转速</translation>
    </message>
    <message>
        <source>%1 rpm is too fast for %2, which takes %3 rpm at most with this tool. Take a smaller tool, or give a range of speeds to cut at anyway.</source>
        <translation>%1 rpm 对 %2 太快，用此刀具最高为 %3 rpm。请换用更小的刀具，或自行给定转速范围。</translation>
    </message>
    <message>
        <source>is too low for this feed even at %1 rpm. Lower the feed.</source>
        <translation>即使在 %1 rpm 下也达不到此进给。请降低进给。</translation>
    </message>
    <message>
        <source>a centre leaves no room for a boring bar</source>
        <translation>使用顶尖时没有镗杆的空间</translation>
    </message>
    <message>
        <source>is needed for process damping, which depends on the cutting speed</source>
        <translation>过程阻尼取决于切削速度，因此需要此值</translation>
    </message>
    <message>
        <source>Slow down to %1 rpm: expect about %2 deep, against %3 at %4 rpm.</source>
        <translation>降至 %1 rpm：预计切深约 %2，而 %4 rpm 时为 %3。</translation>
    </message>
    <message>
        <source>Shorten the overhang to %1: expect about %2 deep, against %3 at %4 rpm.</source>
        <translation>将悬伸缩短到 %1：预计切深约 %2，而目前 %4 rpm 时为 %3。</translation>
    </message>
    <message>
        <source>Take a carbide bar: expect about %1 deep, against %2 at %3 rpm.</source>
        <translation>改用硬质合金镗杆：预计切深约 %1，而目前 %3 rpm 时为 %2。</translation>
    </message>
    <message>
        <source>Take a damped bar: expect about %1 deep, against %2 at %3 rpm.</source>
        <translation>改用减振镗杆：预计切深约 %1，而目前 %3 rpm 时为 %2。</translation>
    </message>
    <message>
        <source>cannot go with %1</source>
        <translation>不能与 %1 同用</translation>
    </message>
    <message>
        <source>is missing, and so is %1</source>
        <translation>缺失，%1 也缺失</translation>
    </message>
    <message>
        <source>No cut is heard in %1.</source>
        <translation>在 %1 中没有听到切削。</translation>
    </message>
    <message>
        <source>The recording holds nothing above %1 Hz, so higher chatter cannot be heard.</source>
        <translation>录音在 %1 Hz 以上没有内容，因此听不到更高频率的颤振。</translation>
    </message>
    <message>
        <source>This job can chatter near %1 Hz, and the recording holds nothing above %2 Hz. Record at a higher sample rate.</source>
        <translation>此作业可能在 %1 Hz 附近颤振，而录音在 %2 Hz 以上没有内容。请用更高的采样率录音。</translation>
    </message>
    <message>
        <source>cut %1</source>
        <translation>切削 %1</translation>
    </message>
    <message>
        <source>cuts %1</source>
        <translation>切削 %1</translation>
    </message>
    <message>
        <source>No speed is likely to end the chatter by itself.</source>
        <translation>仅靠改变转速不太可能消除颤振。</translation>
    </message>
    <message>
        <source>A depth of %1 is likely to run quietly at %2 rpm.</source>
        <translation>切深 %1 在 %2 r/min 时可能平稳。</translation>
    </message>
    <message>
        <source>A width of %1 is likely to run quietly at the full depth and %2 rpm.</source>
        <translation>切宽 %1 在全切深和 %2 r/min 时可能平稳。</translation>
    </message>
    <message>
        <source>No chatter is heard in it. Check the speed, and record while the tool chatters.</source>
        <translation>其中没有听到颤振。请检查转速，并在刀具颤振时录音。</translation>
    </message>
    <message>
        <source>No speed is left to try. Cut less deep or less wide, or shorten the tool.</source>
        <translation>没有可再试的转速。请减小切深或切宽，或缩短刀具。</translation>
    </message>
    <message>
        <source>the project names no paper</source>
        <translation>该项目未注明论文</translation>
    </message>
    <message>
        <source>the table does not give the width of its cuts. Type it: a slot is 100 %</source>
        <translation>表格未给出切宽。请输入：满槽为 100 %</translation>
    </message>
    <message>
        <source>At one speed in twenty, lobes from these modes are over %1 % deeper than those of the curve. The priors are widened for that.</source>
        <translation>每二十个转速中有一个，这些模态的叶瓣比曲线的深 %1 % 以上。先验已为此放宽。</translation>
    </message>
    <message>
        <source>has %1 values, and needs %2</source>
        <translation>有 %1 个值，但需要 %2 个</translation>
    </message>
    <message>
        <source>needs at least %1 values that rise</source>
        <translation>至少需要 %1 个递增的值</translation>
    </message>
    <message>
        <source>No temporary file can be written.</source>
        <translation>无法写入临时文件。</translation>
    </message>
    <message>
        <source>changes within the record. Give each width and direction a file of its own</source>
        <translation>在记录中发生变化。请为每种切宽和方向使用单独的文件</translation>
    </message>
    <message>
        <source>A tool and holder of this size explain the known modes only within %1 %, so the changed limit is rough. Check the job&apos;s dimensions.</source>
        <translation>此尺寸的刀具和刀柄对已知模态的解释误差达 %1 %，因此更改后的极限较粗略。请检查作业的尺寸。</translation>
    </message>
    <message>
        <source>cannot all hold at once: %1 between %2 and %3 conflicts with the others</source>
        <translation>无法同时成立：%2 与 %3 之间的 %1 与其他值冲突</translation>
    </message>
    <message>
        <source>The limit of surface speed, %1 rpm with this tool, hides a better lobe: about %2 deep at %3 rpm, against %4 at %5 rpm. Raise the limit if the edge stands it.</source>
        <translation>切削速度上限（此刀具为 %1 r/min）挡住了更好的叶瓣：%3 r/min 时约可切 %2，而 %5 r/min 时为 %4。若刃口能承受，请提高上限。</translation>
    </message>
    <message>
        <source>the table does not give the width of its cuts, and they look like slots, not like the project&apos;s %1. Give the width; a slot is %2</source>
        <translation>表格未给出切宽，且数据像是满槽，而非项目的 %1。请给出切宽；满槽为 %2</translation>
    </message>
    <message>
        <source>The table does not give the width of its cuts, so it is taken as the project&apos;s, %1.</source>
        <translation>表格未给出切宽，因此采用项目的切宽 %1。</translation>
    </message>
    <message>
        <source>The table does not give the direction of its cuts, so it is taken as the project&apos;s.</source>
        <translation>表格未给出铣削方向，因此采用项目的方向。</translation>
    </message>
    <message>
        <source>must end in .png, .pdf, .svg, .csv, .mat or .json</source>
        <translation>必须以 .png、.pdf、.svg、.csv、.mat 或 .json 结尾</translation>
    </message>
    <message>
        <source>holds only a rising column, such as the times, and no values of a signal</source>
        <translation>只有一列递增的数（例如时间），没有信号值</translation>
    </message>
    <message>
        <source>is no folder</source>
        <translation>不是文件夹</translation>
    </message>
    <message>
        <source>The project has no job, so nothing in the shop is known to be like it.</source>
        <translation>该项目没有作业，因此无法得知车间里有哪些与之相似。</translation>
    </message>
    <message>
        <source>%1 is none of the jobs that it learns from</source>
        <translation>%1 不在它所学习的作业之列</translation>
    </message>
    <message>
        <source>no job is on the machine %1</source>
        <translation>机床 %1 上没有作业</translation>
    </message>
    <message>
        <source>must end in .xlsx, .csv or .pdf</source>
        <translation>必须以 .xlsx、.csv 或 .pdf 结尾</translation>
    </message>
    <message>
        <source>another program has changed it</source>
        <translation>已被其他程序更改</translation>
    </message>
    <message>
        <source>cannot be written: another program is writing it</source>
        <translation>无法写入：其他程序正在写入</translation>
    </message>
    <message>
        <source>Passed over: %1</source>
        <translation>已跳过：%1</translation>
    </message>
    <message>
        <source>holds more than %1 projects</source>
        <translation>包含的项目超过 %1 个</translation>
    </message>
    <message>
        <source>is no ordinary file</source>
        <translation>不是普通文件</translation>
    </message>
    <message>
        <source>%1 is read-only: it teaches other jobs, and nothing is written to it.</source>
        <translation>%1 为只读：其他作业会从中学习，但不会向其写入。</translation>
    </message>
    <message>
        <source>must be a date such as 2026-03-31</source>
        <translation>必须是形如 2026-03-31 的日期</translation>
    </message>
    <message>
        <source>%1 is left out: no single tool of the library is its own.</source>
        <translation>已略过 %1：库中没有唯一对应的刀具。</translation>
    </message>
    <message>
        <source>%1 is left out: the library has its tool at another stick-out.</source>
        <translation>已略过 %1：库中该刀具的悬伸不同。</translation>
    </message>
    <message>
        <source>No job with a production cut has a tool of this library, at the same stick-out.</source>
        <translation>没有任何已有生产切削的作业使用此库中悬伸相同的刀具。</translation>
    </message>
    <message>
        <source>When this job was done before, %1 ran quietly at this speed. One test confirms it here.</source>
        <translation>上次做此作业时，%1 在该转速下切削平稳。试切一次即可确认。</translation>
    </message>
    <message>
        <source>Remembered from when this job was done before. Run it as a test, and be ready to stop.</source>
        <translation>来自上次做此作业的记录。请作为试切运行，并随时准备停机。</translation>
    </message>
    <message>
        <source>This learner takes nothing from the cuts of other jobs.</source>
        <translation>此学习方法不使用其他作业的切削记录。</translation>
    </message>
    <message>
        <source>The cuts here contradict what the shop remembers, above all from %1, so Lobewise now goes by them alone. Check that the tool is the one that is named. If the machine has crashed or was rebuilt, say so in the shop&apos;s book.</source>
        <translation>这里的切削结果与车间记忆（主要来自 %1）相矛盾，因此 Lobewise 现在只依据这些结果。请检查刀具是否与名称一致。若机床撞过机或大修过，请在车间手册中注明。</translation>
    </message>
    <message>
        <source>Lobewise does not follow %1</source>
        <translation>Lobewise 无法跟踪 %1</translation>
    </message>
    <message>
        <source>it moves a further axis</source>
        <translation>它移动了其他轴</translation>
    </message>
    <message>
        <source>it rotates the coordinates</source>
        <translation>它旋转了坐标系</translation>
    </message>
    <message>
        <source>it turns a rotary axis, and nothing is followed until that is back at 0</source>
        <translation>它转动了旋转轴，该轴回到 0 之前无法跟踪</translation>
    </message>
    <message>
        <source>it uses a value that only the machine knows</source>
        <translation>它使用了只有机床知道的值</translation>
    </message>
    <message>
        <source>no arc has these ends and this centre or radius</source>
        <translation>没有圆弧具有这些端点和该圆心或半径</translation>
    </message>
    <message>
        <source>it compensates the cutter outside the XY plane</source>
        <translation>它在 XY 平面之外进行刀具补偿</translation>
    </message>
    <message>
        <source>it drills outside the XY plane</source>
        <translation>它在 XY 平面之外钻孔</translation>
    </message>
    <message>
        <source>the program is past the limit of %1 moves</source>
        <translation>程序超过 %1 次移动的上限</translation>
    </message>
    <message>
        <source>has no move at a feed, so it is no milling program in G-code</source>
        <translation>没有进给移动，因此不是 G 代码铣削程序</translation>
    </message>
    <message>
        <source>the program is past the limit of %1 tools</source>
        <translation>程序超过 %1 把刀具的上限</translation>
    </message>
    <message>
        <source>%1 is no G-code that Lobewise knows</source>
        <translation>%1 不是 Lobewise 认识的 G 代码</translation>
    </message>
    <message>
        <source>its condition depends on a value that only the machine knows</source>
        <translation>其条件取决于只有机床知道的值</translation>
    </message>
    <message>
        <source>it calls a program that is not in this file</source>
        <translation>它调用了不在此文件中的程序</translation>
    </message>
    <message>
        <source>is no STL file, or is cut short</source>
        <translation>不是 STL 文件，或不完整</translation>
    </message>
    <message>
        <source>the program repeats more than %1 lines, and may never end</source>
        <translation>程序重复超过 %1 行，可能永不结束</translation>
    </message>
    <message>
        <source>subprograms are nested more than %1 deep, so one calls itself without end</source>
        <translation>子程序嵌套超过 %1 层，说明有子程序无休止地调用自身</translation>
    </message>
    <message>
        <source>It shares lines with other moves, so set %1 rpm in CAM.</source>
        <translation>它与其他移动共用程序行，请在 CAM 中设为 %1 rpm。</translation>
    </message>
    <message>
        <source>the path is past the limit of %1 times the tool&apos;s radius</source>
        <translation>路径超过刀具半径 %1 倍的上限</translation>
    </message>
    <message>
        <source>Line %1 is not checked: %2</source>
        <translation>第 %1 行未检查：%2</translation>
    </message>
    <message>
        <source>It takes more power than the spindle has.</source>
        <translation>所需功率超过主轴功率。</translation>
    </message>
    <message>
        <source>It takes more torque than the spindle has.</source>
        <translation>所需扭矩超过主轴扭矩。</translation>
    </message>
    <message>
        <source>It is deeper than the flutes.</source>
        <translation>切深超过刃长。</translation>
    </message>
    <message>
        <source>It may break the tool.</source>
        <translation>刀具可能折断。</translation>
    </message>
    <message>
        <source>It bends the tool or the part too far.</source>
        <translation>刀具或工件变形过大。</translation>
    </message>
    <message>
        <source>The holder may touch the stock.</source>
        <translation>刀柄可能碰到毛坯。</translation>
    </message>
    <message>
        <source>The surface speed is above the job&apos;s highest.</source>
        <translation>切削速度高于该作业的上限。</translation>
    </message>
    <message>
        <source>The spindle does not have this speed.</source>
        <translation>主轴没有该转速。</translation>
    </message>
    <message>
        <source>The feed is above the machine&apos;s highest.</source>
        <translation>进给高于机床的上限。</translation>
    </message>
    <message>
        <source>Likely stable.</source>
        <translation>很可能稳定。</translation>
    </message>
    <message>
        <source>It cuts nothing.</source>
        <translation>未切到材料。</translation>
    </message>
    <message>
        <source>Likely to chatter, %1 deep and %2 wide.</source>
        <translation>很可能颤振，深 %1，宽 %2。</translation>
    </message>
    <message>
        <source>It may chatter, %1 deep and %2 wide.</source>
        <translation>可能颤振，深 %1，宽 %2。</translation>
    </message>
    <message>
        <source>Likely stable, but only by an estimate from the tool&apos;s size.</source>
        <translation>很可能稳定，但仅根据刀具尺寸估计。</translation>
    </message>
    <message>
        <source>A feed of %1 a tooth is well above the job&apos;s chip load.</source>
        <translation>每齿进给 %1 远高于该作业的值。</translation>
    </message>
    <message>
        <source>A rapid move goes through the stock, %1 deep.</source>
        <translation>快速移动穿过毛坯，深 %1。</translation>
    </message>
    <message>
        <source>Plunging and drilling are not judged.</source>
        <translation>不评估下刀和钻孔。</translation>
    </message>
    <message>
        <source>The path cannot be followed here.</source>
        <translation>此处无法跟踪路径。</translation>
    </message>
    <message>
        <source>No comment gives the tool&apos;s size. Choose its job.</source>
        <translation>注释中没有刀具尺寸。请选择其作业。</translation>
    </message>
    <message>
        <source>This kind of tool is not judged.</source>
        <translation>不评估此类刀具。</translation>
    </message>
    <message>
        <source>This tool cannot be estimated. Choose its job.</source>
        <translation>无法估计此刀具。请选择其作业。</translation>
    </message>
    <message>
        <source>No speed is given, or the spindle stands or turns backwards.</source>
        <translation>未给出转速，或主轴停止或反转。</translation>
    </message>
    <message>
        <source>The move has no feed.</source>
        <translation>该移动没有进给。</translation>
    </message>
    <message>
        <source>The stock&apos;s model is taken to be in inches, as the program is.</source>
        <translation>毛坯模型与程序一样按英寸处理。</translation>
    </message>
    <message>
        <source>It cuts nothing. Check the stock, and any cutter compensation.</source>
        <translation>未切到材料。请检查毛坯和刀具补偿。</translation>
    </message>
    <message>
        <source>is only for a program that sets no speed</source>
        <translation>仅用于未设定转速的程序</translation>
    </message>
    <message>
        <source>The stock is only proposed from the path, with its top at Z %1. Confirm it, since all depths and widths follow from it.</source>
        <translation>毛坯仅根据路径推测，顶面位于 Z %1。请确认，因为所有切深和切宽都由它得出。</translation>
    </message>
    <message>
        <source>one tool is past the limit of %1 different speeds, widths and feeds</source>
        <translation>某把刀具超过 %1 种不同转速、切宽和进给的上限</translation>
    </message>
    <message>
        <source>Its job has no speed for it.</source>
        <translation>其作业没有适用的转速。</translation>
    </message>
    <message>
        <source>It is best as it is.</source>
        <translation>保持现状最好。</translation>
    </message>
    <message>
        <source>Set the spindle to %1 rpm, and check it again.</source>
        <translation>将主轴设为 %1 rpm 后再检查。</translation>
    </message>
    <message>
        <source>Run it at %1 rpm.</source>
        <translation>以 %1 rpm 运行。</translation>
    </message>
    <message>
        <source>No speed will do. Take a shorter or thicker tool.</source>
        <translation>没有合适的转速。请换更短或更粗的刀具。</translation>
    </message>
    <message>
        <source>No speed will do. At %1 rpm, set a stepdown of %2 in CAM, or clear adaptively with a stepover of %3.</source>
        <translation>没有合适的转速。在 %1 rpm 下，请在 CAM 中将层深设为 %2，或以 %3 的步距进行自适应清除。</translation>
    </message>
    <message>
        <source>No speed will do. At %1 rpm, set a stepdown of %2 in CAM.</source>
        <translation>没有合适的转速。在 %1 rpm 下，请在 CAM 中将层深设为 %2。</translation>
    </message>
    <message>
        <source>It stays as it is, since line %1 is not checked or has no feed per minute.</source>
        <translation>保持不变，因为第 %1 行未检查或没有每分钟进给。</translation>
    </message>
    <message>
        <source>No speed is changed by an estimate. Start this tool&apos;s job.</source>
        <translation>不会根据估计更改转速。请为此刀具新建作业。</translation>
    </message>
    <message>
        <source>is for a tool of %1, and T%2 of the program has %3</source>
        <translation>用于 %1 的刀具，而程序中的 T%2 为 %3</translation>
    </message>
    <message>
        <source>T%1 has %2 teeth by the program, and %3 in its job, which counts.</source>
        <translation>T%1 在程序中有 %2 齿，在作业中有 %3 齿，以作业为准。</translation>
    </message>
    <message>
        <source>Jobs on several machines, in several materials or with other teeth fit T%1. Choose its job.</source>
        <translation>有多个不同机床、材料或齿数的作业符合 T%1。请选择其作业。</translation>
    </message>
    <message>
        <source>T%1 is taken for the tool of %2, in %3 and sticking out %4.</source>
        <translation>T%1 被视为 %2 的刀具，材料 %3，悬伸 %4。</translation>
    </message>
    <message>
        <source>the program has no tool %1</source>
        <translation>程序中没有刀具 %1</translation>
    </message>
    <message>
        <source>Its shape (%1) is not modelled, only flat, bull-nose and ball end mills and face mills.</source>
        <translation>其形状（%1）未建模，仅支持平底、圆角、球头立铣刀和面铣刀。</translation>
    </message>
    <message>
        <source>The library does not give this face mill&apos;s lead angle. Enter it as a tool with inserts.</source>
        <translation>刀具库未给出此面铣刀的主偏角。请按刀片式刀具输入。</translation>
    </message>
    <message>
        <source>Its corner radius of %1 is more than half the diameter.</source>
        <translation>其刀尖圆角半径 %1 大于直径的一半。</translation>
    </message>
    <message>
        <source>%1 is another tool: the cuts were made with another corner radius or lead angle.</source>
        <translation>%1 是另一把刀具：试切时的圆角半径或主偏角不同。</translation>
    </message>
    <message>
        <source>a tilted tool is not modelled, only an upright one</source>
        <translation>不支持倾斜的刀具，仅支持竖直的刀具</translation>
    </message>
    <message>
        <source>%1 is more than half the diameter. A ball has %2.</source>
        <translation>%1 大于直径的一半。球头刀为 %2。</translation>
    </message>
    <message>
        <source>has no channel of force</source>
        <translation>没有力通道</translation>
    </message>
    <message>
        <source>needs two revolutions at %1 rpm, with 16 samples or more in each</source>
        <translation>需要 %1 rpm 下的两转，每转至少 16 个采样点</translation>
    </message>
    <message>
        <source>this tool leaves no square edge to step over from. Start on a fresh edge.</source>
        <translation>此刀具不会留下可供侧向步进的直角边。请从新的边缘开始。</translation>
    </message>
    <message>
        <source>It leaves stock on the wall, so offset the tool by %1 towards that. The wall is then %2 % likely within ±%3.</source>
        <translation>侧壁留有余量，请将刀具向侧壁偏置 %1。此后侧壁有 %2 % 的概率在 ±%3 以内。</translation>
    </message>
    <message>
        <source>It takes too much from the wall, so offset the tool by %1 away from that. The wall is then %2 % likely within ±%3.</source>
        <translation>侧壁被过切，请将刀具背离侧壁偏置 %1。此后侧壁有 %2 % 的概率在 ±%3 以内。</translation>
    </message>
    <message>
        <source>It needs no offset. The wall is %2 % likely within ±%3.</source>
        <translation>无需偏置。侧壁有 %2 % 的概率在 ±%3 以内。</translation>
    </message>
    <message>
        <source>This cut is likely to hold the tolerance. A stable test confirms it.</source>
        <translation>此切削很可能满足公差。一次稳定的试切即可确认。</translation>
    </message>
    <message>
        <source>Cut this without an offset. If it is stable, measure the foot of its wall, and enter the error with the cut.</source>
        <translation>不加偏置进行切削。若稳定，请测量侧壁底部，并随该试切输入误差。</translation>
    </message>
    <message>
        <source>No cut of this depth and width is likely to run quietly within the limits. Leave less stock, or take several passes.</source>
        <translation>此切深和切宽下，很难有切削能在限制内平稳进行。请减小余量或分多刀加工。</translation>
    </message>
    <message>
        <source>No cut is likely to hold ±%1. A tolerance of ±%2 would hold, and so would this one in passes of %3.</source>
        <translation>很难有切削能保证 ±%1。可保证 ±%2；若每刀切深 %3，也可保证当前公差。</translation>
    </message>
    <message>
        <source>No cut is likely to hold ±%1, even in shallower passes. A tolerance of ±%2 would hold.</source>
        <translation>即使减小切深，也很难保证 ±%1。可保证 ±%2。</translation>
    </message>
    <message>
        <source>No faster cut is worth measuring another wall for.</source>
        <translation>没有更快的切削值得再测量一面侧壁。</translation>
    </message>
    <message>
        <source>Lobes straight from an FRF have x and y alone. With modes in z, fit the modes and take their lobes.</source>
        <translation>直接由频响函数得到的叶瓣只含 x 和 y。若有 z 向模态，请先拟合模态再求叶瓣。</translation>
    </message>
    <message>
        <source>T%1 has a corner radius of %2 by the program, and %3 in its job, which counts.</source>
        <translation>T%1 的圆角半径在程序中为 %2，在其任务中为 %3，以后者为准。</translation>
    </message>
    <message>
        <source>the model-free learner knows no walls</source>
        <translation>无模型学习器无法预测侧壁</translation>
    </message>
    <message>
        <source>Measure the foot of the wall that was cut at %1 rpm, and enter its error in the cut log of the full view.</source>
        <translation>请测量以 %1 rpm 切出的侧壁底部，并在完整视图的试切记录中输入其误差。</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>Aluminium 6061-T6 on a flexure, 26 real cuts</source>
        <translation>柔性台上的 6061-T6 铝，26 次真实切削</translation>
    </message>
    <message>
        <source>Aluminium 6061-T6 on a flexure</source>
        <translation>柔性台上的 6061-T6 铝</translation>
    </message>
    <message>
        <source>No tap test and no force model</source>
        <translation>无锤击试验，无切削力模型</translation>
    </message>
    <message>
        <source>Aluminium 7075 on a platform, 26 modes</source>
        <translation>平台上的 7075 铝，26 个模态</translation>
    </message>
    <message>
        <source>Steel 1018 with process damping, 55 simulated cuts</source>
        <translation>带过程阻尼的 1018 钢，55 次模拟切削</translation>
    </message>
    <message>
        <source>Turning, learned from five stable cuts (after Ahmadi, 2022)</source>
        <translation>车削，由五次稳定切削学得（据 Ahmadi，2022）</translation>
    </message>
</context>
<context>
    <name>FigureMenu</name>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>显示全部</translation>
    </message>
    <message>
        <source>Change how a figure is exported</source>
        <translation>更改图形的导出方式</translation>
    </message>
</context>
<context>
    <name>JobFacts</name>
    <message>
        <source>Job</source>
        <translation>作业</translation>
    </message>
    <message>
        <source>none (the values are as entered)</source>
        <translation>无（数值均为手动输入）</translation>
    </message>
    <message>
        <source>new</source>
        <translation>全新</translation>
    </message>
    <message>
        <source>worn</source>
        <translation>已磨损</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>机床</translation>
    </message>
    <message>
        <source>Tap test</source>
        <translation>锤击试验</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>from another job</source>
        <translation>来自其他作业</translation>
    </message>
    <message>
        <source>Other jobs learned from</source>
        <translation>所学习的其他作业</translation>
    </message>
</context>
<context>
    <name>MaterialPresets</name>
    <message>
        <source>What a carbide tool is run at in this material.</source>
        <translation>硬质合金刀具加工此材料的速度。</translation>
    </message>
    <message>
        <source>Surface speed from</source>
        <translation>切削速度下限</translation>
    </message>
    <message>
        <source>Surface speed to</source>
        <translation>切削速度上限</translation>
    </message>
    <message>
        <source>Chip load (% of diameter)</source>
        <translation>每齿进给（直径的 %）</translation>
    </message>
    <message>
        <source>The feed per tooth of an end mill, as a share of its diameter.</source>
        <translation>立铣刀的每齿进给量占其直径的比例。</translation>
    </message>
    <message>
        <source>Leave it if you do not know: test cuts will tell.</source>
        <translation>不清楚就保持不变：试切会给出答案。</translation>
    </message>
    <message>
        <source>Your own, from %1</source>
        <translation>自定义，基于 %1</translation>
    </message>
    <message>
        <source>%1, our own</source>
        <translation>%1（自定义）</translation>
    </message>
    <message>
        <source>With high-speed steel</source>
        <translation>使用高速钢时</translation>
    </message>
    <message>
        <source>What an uncoated tool of high-speed steel is run at.</source>
        <translation>无涂层高速钢刀具的线速度。</translation>
    </message>
    <message>
        <source>For the modes of a thin wall or a long part.</source>
        <translation>用于计算薄壁或细长零件的模态。</translation>
    </message>
    <message>
        <source>Modulus (GPa)</source>
        <translation>弹性模量 (GPa)</translation>
    </message>
    <message>
        <source>Density (kg/m³)</source>
        <translation>密度 (kg/m³)</translation>
    </message>
</context>
<context>
    <name>MaterialStore</name>
    <message>
        <source>Aluminium 6061-T6</source>
        <translation>铝合金 6061-T6</translation>
    </message>
    <message>
        <source>Aluminium 7075</source>
        <translation>铝合金 7075</translation>
    </message>
    <message>
        <source>Soft wrought aluminium</source>
        <translation>软质变形铝合金</translation>
    </message>
    <message>
        <source>Steel 1018</source>
        <translation>1018 钢</translation>
    </message>
    <message>
        <source>Mild steel</source>
        <translation>低碳钢</translation>
    </message>
    <message>
        <source>Low-alloy steel</source>
        <translation>低合金钢</translation>
    </message>
    <message>
        <source>Austenitic stainless steel</source>
        <translation>奥氏体不锈钢</translation>
    </message>
    <message>
        <source>Grey cast iron</source>
        <translation>灰铸铁</translation>
    </message>
    <message>
        <source>Brass</source>
        <translation>黄铜</translation>
    </message>
    <message>
        <source>Steel 4140</source>
        <translation>4140 钢</translation>
    </message>
    <message>
        <source>Tool steel</source>
        <translation>工具钢</translation>
    </message>
    <message>
        <source>Hardened steel (55 HRC)</source>
        <translation>淬硬钢 (55 HRC)</translation>
    </message>
    <message>
        <source>Something else</source>
        <translation>其他材料</translation>
    </message>
    <message>
        <source>Copper</source>
        <translation>紫铜</translation>
    </message>
    <message>
        <source>Bronze</source>
        <translation>青铜</translation>
    </message>
    <message>
        <source>Steel 1045</source>
        <translation>1045 钢</translation>
    </message>
    <message>
        <source>Steel 4340</source>
        <translation>4340 钢</translation>
    </message>
    <message>
        <source>Stainless steel 17-4 PH</source>
        <translation>17-4 PH 不锈钢</translation>
    </message>
    <message>
        <source>Plastic</source>
        <translation>塑料</translation>
    </message>
    <message>
        <source>Hardwood</source>
        <translation>硬木</translation>
    </message>
    <message>
        <source>Softwood</source>
        <translation>软木</translation>
    </message>
    <message>
        <source>MDF or plywood</source>
        <translation>中密度纤维板或胶合板</translation>
    </message>
</context>
<context>
    <name>MeasurementCharts</name>
    <message>
        <source>Frequency (Hz)</source>
        <translation>频率 (Hz)</translation>
    </message>
    <message>
        <source>Re (µm/N)</source>
        <translation>实部 (µm/N)</translation>
    </message>
    <message>
        <source>Im (µm/N)</source>
        <translation>虚部 (µm/N)</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>拟合</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>模态</translation>
    </message>
    <message>
        <source>Coh.</source>
        <translation>相干</translation>
    </message>
    <message>
        <source>Coherence</source>
        <translation>相干函数</translation>
    </message>
    <message>
        <source>Estimated, not measured</source>
        <translation>估计值，非实测</translation>
    </message>
    <message>
        <source>Receptance (µm/N)</source>
        <translation>柔度 (µm/N)</translation>
    </message>
    <message>
        <source>Size (%)</source>
        <translation>幅值 (%)</translation>
    </message>
    <message>
        <source>Tooth harmonics</source>
        <translation>刀齿谐波</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>时间 (s)</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>In the cut</source>
        <translation>切削中</translation>
    </message>
    <message>
        <source>A true pole stands in every order. Click a column to take it</source>
        <translation>真实极点在各阶都出现。点击一列即可选用</translation>
    </message>
    <message>
        <source>Model order</source>
        <translation>模型阶次</translation>
    </message>
    <message>
        <source>Spectrum, in dB</source>
        <translation>频谱 (dB)</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>已选用</translation>
    </message>
    <message>
        <source>Steady</source>
        <translation>稳定极点</translation>
    </message>
    <message>
        <source>Not steady</source>
        <translation>不稳定极点</translation>
    </message>
    <message>
        <source>Force (N/mm)</source>
        <translation>力 (N/mm)</translation>
    </message>
    <message>
        <source>Feed per tooth</source>
        <translation>每齿进给</translation>
    </message>
    <message>
        <source>Misfit</source>
        <translation>残差</translation>
    </message>
    <message>
        <source>Fit, %1</source>
        <translation>拟合，%1</translation>
    </message>
    <message>
        <source>Measured, %1</source>
        <translation>实测，%1</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>切削</translation>
    </message>
    <message>
        <source>Chance of a stable cut (%)</source>
        <translation>稳定概率 (%)</translation>
    </message>
</context>
<context>
    <name>MillingJobForm</name>
    <message>
        <source>Diameter</source>
        <translation>直径</translation>
    </message>
    <message>
        <source>Of the cutting edges.</source>
        <translation>切削刃处的直径。</translation>
    </message>
    <message>
        <source>Teeth</source>
        <translation>齿数</translation>
    </message>
    <message>
        <source>The number of flutes or inserts.</source>
        <translation>刃数或刀片数。</translation>
    </message>
    <message>
        <source>Helix (°)</source>
        <translation>螺旋角 (°)</translation>
    </message>
    <message>
        <source>How steeply the flutes wind, or the inserts lean. Empty for 30, and with inserts for 10.</source>
        <translation>刀刃的螺旋角或刀片的倾角。留空为 30，使用刀片时为 10。</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>齿距</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>等齿距</translation>
    </message>
    <message>
        <source>Uneven</source>
        <translation>不等</translation>
    </message>
    <message>
        <source>Uneven is also sold as variable pitch. Known angles go into the full view.</source>
        <translation>也称变齿距。已知的角度请在完整视图中填写。</translation>
    </message>
    <message>
        <source>Width of cut</source>
        <translation>切削宽度</translation>
    </message>
    <message>
        <source>The step-over: a length, or a share of the diameter. A slot is 100 %.</source>
        <translation>侧吃刀量：长度或直径的百分比。满槽为 100%。</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>In climb milling, each tooth enters where the chip is thickest.</source>
        <translation>顺铣时，每个刀齿从切屑最厚处切入。</translation>
    </message>
    <message>
        <source>Feed per tooth</source>
        <translation>每齿进给</translation>
    </message>
    <message>
        <source>The chip load that the tool&apos;s maker gives.</source>
        <translation>刀具厂家给出的每齿进给量。</translation>
    </message>
    <message>
        <source>Not in the library, so please fill in: %1.</source>
        <translation>库中没有以下各项，请填写：%1。</translation>
    </message>
    <message>
        <source>The part fixes</source>
        <translation>零件限定</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>无</translation>
    </message>
    <message>
        <source>The width</source>
        <translation>切宽</translation>
    </message>
    <message>
        <source>The depth</source>
        <translation>切深</translation>
    </message>
    <message>
        <source>Lobewise chooses the rest. A free width often removes several times as much.</source>
        <translation>其余由 Lobewise 选择。切宽不受限时，去除率常可提高数倍。</translation>
    </message>
    <message>
        <source>Depth of cut</source>
        <translation>切削深度</translation>
    </message>
    <message>
        <source>Along the tool: a length, or a share of the diameter.</source>
        <translation>沿刀具轴向：长度，或直径的比例。</translation>
    </message>
    <message>
        <source>The part is</source>
        <translation>零件为</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>实体</translation>
    </message>
    <message>
        <source>A thin wall</source>
        <translation>薄壁</translation>
    </message>
    <message>
        <source>Loosely held</source>
        <translation>装夹不牢</translation>
    </message>
    <message>
        <source>A wall or a loose part chatters long before the tool does.</source>
        <translation>薄壁或装夹不牢的零件远比刀具先颤振。</translation>
    </message>
    <message>
        <source>Wall thickness</source>
        <translation>壁厚</translation>
    </message>
    <message>
        <source>That which the cut leaves.</source>
        <translation>切削后剩余的厚度。</translation>
    </message>
    <message>
        <source>Wall height</source>
        <translation>壁高</translation>
    </message>
    <message>
        <source>From its foot, or from the jaws, to its free top.</source>
        <translation>从根部或钳口到自由顶端。</translation>
    </message>
    <message>
        <source>Wall length</source>
        <translation>壁长</translation>
    </message>
    <message>
        <source>Along the feed.</source>
        <translation>沿进给方向。</translation>
    </message>
    <message>
        <source>Machining centre</source>
        <translation>加工中心</translation>
    </message>
    <message>
        <source>Toolroom or knee mill</source>
        <translation>工具铣床或升降台铣床</translation>
    </message>
    <message>
        <source>Benchtop mill</source>
        <translation>台式铣床</translation>
    </message>
    <message>
        <source>Router</source>
        <translation>雕刻机</translation>
    </message>
    <message>
        <source>Desktop router</source>
        <translation>桌面雕刻机</translation>
    </message>
    <message>
        <source>Robot</source>
        <translation>机器人</translation>
    </message>
    <message>
        <source>Corner radius</source>
        <translation>圆角半径</translation>
    </message>
    <message>
        <source>Empty for a sharp corner, and 50 % for a ball.</source>
        <translation>尖角留空，球头填 50 %。</translation>
    </message>
    <message>
        <source>Lead angle (°)</source>
        <translation>主偏角 (°)</translation>
    </message>
    <message>
        <source>Of the edge against the floor: 90 for a square shoulder, and often 45 in a face mill.</source>
        <translation>切削刃与底面的夹角：方肩为 90，面铣刀常为 45。</translation>
    </message>
    <message>
        <source>Both: finishing</source>
        <translation>两者：精加工</translation>
    </message>
    <message>
        <source>Tolerance ±</source>
        <translation>公差 ±</translation>
    </message>
    <message>
        <source>Of the finished wall, on either side.</source>
        <translation>成品侧壁的双向公差。</translation>
    </message>
    <message>
        <source>Roughness Ra</source>
        <translation>粗糙度 Ra</translation>
    </message>
    <message>
        <source>In finishing, the feed marks stay below it.</source>
        <translation>精加工时，进给刀痕不超过此值。</translation>
    </message>
</context>
<context>
    <name>MillingPanels</name>
    <message>
        <source>Width</source>
        <translation>切宽</translation>
    </message>
    <message>
        <source>The chance of a stable cut over speed and width, at one depth.</source>
        <translation>在给定切深下，稳定概率随转速和切宽的变化。</translation>
    </message>
    <message>
        <source>Kind of chatter</source>
        <translation>颤振类型</translation>
    </message>
    <message>
        <source>Simulated: whether the vibration repeats with the teeth.</source>
        <translation>仿真：振动是否随刀齿周期重复。</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>There is no sound output. You can save the sound instead.</source>
        <translation>没有声音输出设备。可以改为保存声音。</translation>
    </message>
    <message>
        <source>Save the simulated sound</source>
        <translation>保存仿真声音</translation>
    </message>
    <message>
        <source>simulated cut</source>
        <translation>仿真切削</translation>
    </message>
    <message>
        <source>WAV sound (*.wav)</source>
        <translation>WAV 声音 (*.wav)</translation>
    </message>
    <message>
        <source>The sound was not saved.</source>
        <translation>声音未保存。</translation>
    </message>
    <message>
        <source>Wall error</source>
        <translation>侧壁误差</translation>
    </message>
    <message>
        <source>How much stock a stable cut leaves on its wall, or takes too much.</source>
        <translation>稳定切削在侧壁上留下或过切多少材料。</translation>
    </message>
    <message>
        <source>Forces</source>
        <translation>力</translation>
    </message>
    <message>
        <source>Over one revolution of the cut on the card.</source>
        <translation>卡片上的切削在一转内的情况。</translation>
    </message>
    <message>
        <source>Compare with a dynamometer…</source>
        <translation>与测力仪比较…</translation>
    </message>
    <message>
        <source>A record of the cut on the card. It is shifted to fit, and each axis gets the sign that fits.</source>
        <translation>卡片上切削的记录。记录将平移对齐，各轴取相符的符号。</translation>
    </message>
    <message>
        <source>A dynamometer&apos;s record</source>
        <translation>测力仪记录</translation>
    </message>
    <message>
        <source>The record was not read.</source>
        <translation>未能读取记录。</translation>
    </message>
</context>
<context>
    <name>MillingTap</name>
    <message>
        <source>Measured on</source>
        <translation>测量位置</translation>
    </message>
    <message>
        <source>Tool, x and y alike</source>
        <translation>刀具，x 与 y 相同</translation>
    </message>
    <message>
        <source>Tool x</source>
        <translation>刀具 x</translation>
    </message>
    <message>
        <source>Tool y</source>
        <translation>刀具 y</translation>
    </message>
    <message>
        <source>Workpiece x</source>
        <translation>工件 x</translation>
    </message>
    <message>
        <source>Workpiece y</source>
        <translation>工件 y</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>不使用</translation>
    </message>
    <message>
        <source>x is the direction of the feed.</source>
        <translation>x 为进给方向。</translation>
    </message>
    <message>
        <source>Tool z</source>
        <translation>刀具 z</translation>
    </message>
    <message>
        <source>Workpiece z</source>
        <translation>工件 z</translation>
    </message>
</context>
<context>
    <name>MillingView</name>
    <message>
        <source>Up (conventional)</source>
        <translation>逆铣</translation>
    </message>
    <message>
        <source>Down (climb)</source>
        <translation>顺铣</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Empty where it is that of the set-up.</source>
        <translation>与配置相同时留空。</translation>
    </message>
    <message>
        <source>uneven pitch</source>
        <translation>不等齿距</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>直径</translation>
    </message>
    <message>
        <source>Of the cutting edges.</source>
        <translation>切削刃处的直径。</translation>
    </message>
    <message>
        <source>Teeth</source>
        <translation>齿数</translation>
    </message>
    <message>
        <source>The number of flutes or inserts.</source>
        <translation>刃数或刀片数。</translation>
    </message>
    <message>
        <source>Helix (°)</source>
        <translation>螺旋角 (°)</translation>
    </message>
    <message>
        <source>Pitch (°)</source>
        <translation>齿间角 (°)</translation>
    </message>
    <message>
        <source>Each tooth&apos;s angle behind the tooth before, such as 70; 110; 70; 110. Empty for even pitch.</source>
        <translation>每个齿落后于前一齿的角度，如 70; 110; 70; 110。等齿距则留空。</translation>
    </message>
    <message>
        <source>Runout (µm)</source>
        <translation>跳动 (µm)</translation>
    </message>
    <message>
        <source>For the map and for new cuts. Cuts in the log keep the value that they were made with.</source>
        <translation>用于稳定性图和新的切削。已记录的切削保留其原有的值。</translation>
    </message>
    <message>
        <source>Radial depth</source>
        <translation>径向切深</translation>
    </message>
    <message>
        <source>Feed per tooth</source>
        <translation>每齿进给</translation>
    </message>
    <message>
        <source>Body</source>
        <translation>部件</translation>
    </message>
    <message>
        <source>What vibrates in this mode.</source>
        <translation>此模态中振动的部件。</translation>
    </message>
    <message>
        <source>Tool</source>
        <translation>刀具</translation>
    </message>
    <message>
        <source>Workpiece</source>
        <translation>工件</translation>
    </message>
    <message>
        <source>Pivot</source>
        <translation>支点</translation>
    </message>
    <message>
        <source>The mode swings the flutes about a point this far above the tip. Empty if it moves them all alike.</source>
        <translation>该模态使切削刃绕刀尖上方此高度的一点摆动。若各处位移相同则留空。</translation>
    </message>
    <message>
        <source>Vibration (µm)</source>
        <translation>振动 (µm)</translation>
    </message>
    <message>
        <source>The mean difference between displacements one tooth period apart.</source>
        <translation>相隔一个刀齿周期的位移之差的平均值。</translation>
    </message>
    <message>
        <source>Spindle power in the cut, less that when idling.</source>
        <translation>切削时的主轴功率减去空载功率。</translation>
    </message>
    <message>
        <source>Milling</source>
        <translation>铣削</translation>
    </message>
    <message>
        <source>Axial depth</source>
        <translation>轴向切深</translation>
    </message>
    <message>
        <source>%1, teeth: %2</source>
        <translation>%1，齿数：%2</translation>
    </message>
    <message>
        <source>%1 %2-flute carbide</source>
        <translation>%1 %2 刃硬质合金</translation>
    </message>
    <message>
        <source>%1 %2-flute high-speed steel</source>
        <translation>%1 %2 刃高速钢</translation>
    </message>
    <message>
        <source>%1 cutter with %2 inserts</source>
        <translation>%1 铣刀，%2 个刀片</translation>
    </message>
    <message>
        <source>measured spindle</source>
        <translation>实测主轴</translation>
    </message>
    <message>
        <source>taper %1</source>
        <translation>锥度 %1</translation>
    </message>
    <message>
        <source>Stick-out</source>
        <translation>悬伸长度</translation>
    </message>
    <message>
        <source>Holder</source>
        <translation>刀柄</translation>
    </message>
    <message>
        <source>How steeply the flutes wind. 0 for straight teeth.</source>
        <translation>刀刃螺旋的陡峭程度。直齿为 0。</translation>
    </message>
    <message>
        <source>How far each tooth stands out, such as 0; 1; 9. Empty for none.</source>
        <translation>各齿的突出量，如 0; 1; 9。无则留空。</translation>
    </message>
    <message>
        <source>The width of the cut: a length, or a share of the diameter such as 40 %.</source>
        <translation>切宽：长度，或直径的百分比，如 40%。</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>功率</translation>
    </message>
    <message>
        <source>collet</source>
        <translation>弹簧夹头</translation>
    </message>
    <message>
        <source>shrink fit</source>
        <translation>热缩</translation>
    </message>
    <message>
        <source>hydraulic</source>
        <translation>液压</translation>
    </message>
    <message>
        <source>side lock</source>
        <translation>侧固</translation>
    </message>
    <message>
        <source>arbor</source>
        <translation>心轴</translation>
    </message>
    <message>
        <source>%1 shank</source>
        <translation>柄径 %1</translation>
    </message>
    <message>
        <source>%1 neck</source>
        <translation>颈径 %1</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>零件</translation>
    </message>
    <message>
        <source>loosely held</source>
        <translation>装夹不牢</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>薄壁</translation>
    </message>
    <message>
        <source>%1 thick, %2 high, %3 long</source>
        <translation>厚 %1，高 %2，长 %3</translation>
    </message>
    <message>
        <source>Holder length</source>
        <translation>刀柄长度</translation>
    </message>
    <message>
        <source>From the spindle&apos;s nose to its face.</source>
        <translation>从主轴端面到刀柄端面。</translation>
    </message>
    <message>
        <source>Another kind also has its usual shape.</source>
        <translation>换用其他类型时也采用其常见外形。</translation>
    </message>
    <message>
        <source>From the holder&apos;s face to the tip.</source>
        <translation>从刀柄端面到刀尖。</translation>
    </message>
    <message>
        <source>ball</source>
        <translation>球头</translation>
    </message>
    <message>
        <source>%1 corner radius</source>
        <translation>圆角半径 %1</translation>
    </message>
    <message>
        <source>%1° lead angle</source>
        <translation>主偏角 %1°</translation>
    </message>
    <message>
        <source>Corner radius</source>
        <translation>圆角半径</translation>
    </message>
    <message>
        <source>0 for a sharp corner, and half the diameter for a ball.</source>
        <translation>尖角为 0，球头为直径的一半。</translation>
    </message>
    <message>
        <source>Lead angle (°)</source>
        <translation>主偏角 (°)</translation>
    </message>
    <message>
        <source>Of the edge against the floor: 90 for a square shoulder, and often 45 in a face mill.</source>
        <translation>切削刃与底面的夹角：方肩为 90，面铣刀常为 45。</translation>
    </message>
    <message>
        <source>x is the feed direction, and z the tool&apos;s axis. A direction with no mode is rigid.</source>
        <translation>x 为进给方向，z 为刀具轴向。没有模态的方向视为刚性。</translation>
    </message>
    <message>
        <source>Wall error</source>
        <translation>侧壁误差</translation>
    </message>
    <message>
        <source>At the foot of the wall, as if no offset were entered. Positive where stock is left, and negative where too much is taken.</source>
        <translation>侧壁底部的误差，按未加偏置计。留有余量为正，过切为负。</translation>
    </message>
</context>
<context>
    <name>MillingWindow</name>
    <message>
        <source>The prior was not changed.</source>
        <translation>先验未更改。</translation>
    </message>
    <message>
        <source>Calibrate process damping</source>
        <translation>标定过程阻尼</translation>
    </message>
    <message>
        <source>Import mean &amp;forces…</source>
        <translation>导入平均力(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;Estimate the tool&apos;s modes…</source>
        <translation>估计刀具模态(&amp;E)…</translation>
    </message>
    <message>
        <source>Estimate a fle&amp;xure&apos;s mode…</source>
        <translation>估计柔性平台的模态(&amp;X)…</translation>
    </message>
    <message>
        <source>Calibrate &amp;process damping…</source>
        <translation>标定过程阻尼(&amp;P)…</translation>
    </message>
    <message>
        <source>Blank &amp;milling project</source>
        <translation>空白铣削项目(&amp;M)</translation>
    </message>
    <message>
        <source>Test c&amp;ut as G-code…</source>
        <translation>试切存为 G 代码(&amp;U)…</translation>
    </message>
    <message>
        <source>Production cuts as Fus&amp;ion presets…</source>
        <translation>生产切削存为 Fusion 预设(&amp;I)…</translation>
    </message>
    <message>
        <source>C&amp;hoose a cutter…</source>
        <translation>选择铣刀(&amp;H)…</translation>
    </message>
</context>
<context>
    <name>PageFlow</name>
    <message>
        <source>Figure %1. %2</source>
        <translation>图 %1. %2</translation>
    </message>
</context>
<context>
    <name>ProgramFields</name>
    <message>
        <source>Stock: %1 to</source>
        <translation>毛坯：%1 至</translation>
    </message>
    <message>
        <source>Stock: %1 from</source>
        <translation>毛坯：%1 自</translation>
    </message>
    <message>
        <source>In the program&apos;s coordinates. All depths and widths follow from the stock.</source>
        <translation>采用程序坐标。所有切深和切宽都由毛坯得出。</translation>
    </message>
    <message>
        <source>That of the jobs</source>
        <translation>与作业相同</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>Jobs are matched by it, and tools without one are estimated in it.</source>
        <translation>据此匹配作业，并估计没有作业的刀具。</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>转速</translation>
    </message>
    <message>
        <source>The program sets none.</source>
        <translation>程序未设定。</translation>
    </message>
    <message>
        <source>G41 and G42 add</source>
        <translation>G41 和 G42 补偿</translation>
    </message>
    <message>
        <source>The radius</source>
        <translation>半径</translation>
    </message>
    <message>
        <source>Only wear</source>
        <translation>仅磨损</translation>
    </message>
    <message>
        <source>With wear compensation, the path is that of the tool&apos;s centre already.</source>
        <translation>采用磨损补偿时，路径已是刀具中心的路径。</translation>
    </message>
    <message>
        <source>Match or estimate</source>
        <translation>匹配或估计</translation>
    </message>
    <message>
        <source>The job that this tool&apos;s moves are judged by.</source>
        <translation>用于评估此刀具移动的作业。</translation>
    </message>
    <message>
        <source>The open job</source>
        <translation>当前作业</translation>
    </message>
</context>
<context>
    <name>ProgramText</name>
    <message>
        <source>In the air</source>
        <translation>空切</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>良好</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>未检查</translation>
    </message>
    <message>
        <source>Doubtful</source>
        <translation>存疑</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>不良</translation>
    </message>
    <message>
        <source>Not judged</source>
        <translation>未评估</translation>
    </message>
    <message>
        <source>An estimate: %1, sticking out %2, in %3</source>
        <translation>估计：%1，悬伸 %2，材料 %3</translation>
    </message>
    <message>
        <source>%1 %2 to %3</source>
        <translation>%1 %2 至 %3</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>工序</translation>
    </message>
    <message>
        <source>Tool</source>
        <translation>刀具</translation>
    </message>
    <message>
        <source>rpm</source>
        <translation>r/min</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>分钟</translation>
    </message>
    <message>
        <source>Stable</source>
        <translation>稳定</translation>
    </message>
    <message>
        <source>Worst line</source>
        <translation>最差行</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>From line %1</source>
        <translation>自第 %1 行</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>%1 deep</source>
        <translation>深 %1</translation>
    </message>
    <message>
        <source>%1 wide, from %2° to %3°</source>
        <translation>宽 %1，自 %2° 至 %3°</translation>
    </message>
    <message>
        <source>chip %1</source>
        <translation>切屑 %1</translation>
    </message>
    <message>
        <source>%1 likely stable</source>
        <translation>稳定概率 %1</translation>
    </message>
    <message>
        <source>%1 % of the limit (%2)</source>
        <translation>限值的 %1 %（%2）</translation>
    </message>
    <message>
        <source>too brief for chatter to grow fully</source>
        <translation>时间太短，颤振来不及充分发展</translation>
    </message>
    <message>
        <source>It takes about %1 minutes.</source>
        <translation>约需 %1 分钟。</translation>
    </message>
    <message>
        <source>It takes about %1 minutes as it is, and %2 mended.</source>
        <translation>现状约需 %1 分钟，修正后 %2。</translation>
    </message>
    <message>
        <source>Check of %1</source>
        <translation>%1 的检查</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>毛坯</translation>
    </message>
</context>
<context>
    <name>ProjectProperties</name>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>The heading of every plot.</source>
        <translation>每张图的标题。</translation>
    </message>
    <message>
        <source>No cut outside the range is proposed.</source>
        <translation>不会建议范围之外的切削。</translation>
    </message>
    <message>
        <source>Depth from</source>
        <translation>切深下限</translation>
    </message>
    <message>
        <source>Depth to</source>
        <translation>切深上限</translation>
    </message>
    <message>
        <source>Speeds in the map</source>
        <translation>转速点数</translation>
    </message>
    <message>
        <source>Depths in the map</source>
        <translation>切深点数</translation>
    </message>
    <message>
        <source>Surface speed</source>
        <translation>切削速度</translation>
    </message>
    <message>
        <source>No cut beyond it is proposed. Empty for no limit.</source>
        <translation>不会建议超过此值的切削。不限则留空。</translation>
    </message>
    <message>
        <source>Clear the box to switch a cut off.</source>
        <translation>取消勾选即可关闭该切削。</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>切深</translation>
    </message>
    <message>
        <source>The depth of cut; in milling, along the tool.</source>
        <translation>切削深度；铣削时沿刀具轴向。</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Marginal: on the edge of chatter.</source>
        <translation>临界：处于颤振边缘。</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Any text.</source>
        <translation>任意文本。</translation>
    </message>
    <message>
        <source>Chatter (Hz)</source>
        <translation>颤振 (Hz)</translation>
    </message>
    <message>
        <source>The loudest line that is no tooth harmonic. It teaches much.</source>
        <translation>不属于刀齿谐波的最强谱线。它提供的信息很多。</translation>
    </message>
    <message>
        <source>Speed from</source>
        <translation>转速下限</translation>
    </message>
    <message>
        <source>Speed to</source>
        <translation>转速上限</translation>
    </message>
    <message>
        <source>More show finer lobes, and take longer. Empty for %1.</source>
        <translation>越多则叶瓣越精细，耗时也越长。留空为 %1。</translation>
    </message>
    <message>
        <source>More give finer steps of depth. Empty for %1.</source>
        <translation>越多则切深步长越细。留空为 %1。</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>功率</translation>
    </message>
    <message>
        <source>What the spindle gives for a whole cut.</source>
        <translation>主轴在整个切削过程中可提供的功率。</translation>
    </message>
    <message>
        <source>Torque</source>
        <translation>扭矩</translation>
    </message>
    <message>
        <source>What the spindle gives at low speed.</source>
        <translation>主轴低速时可提供的扭矩。</translation>
    </message>
    <message>
        <source>The highest that the edge stands.</source>
        <translation>刀刃能承受的最高值。</translation>
    </message>
    <message>
        <source>How hard the tool may be bent. It needs a job.</source>
        <translation>刀具允许承受的弯曲应力。需要有作业。</translation>
    </message>
    <message>
        <source>Deflection</source>
        <translation>让刀量</translation>
    </message>
    <message>
        <source>How far the tool may give.</source>
        <translation>刀具允许的偏让量。</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>转速</translation>
    </message>
    <message>
        <source>Lowest speed</source>
        <translation>最低转速</translation>
    </message>
    <message>
        <source>The slowest that the spindle runs.</source>
        <translation>主轴能运行的最低转速。</translation>
    </message>
    <message>
        <source>Feed</source>
        <translation>进给</translation>
    </message>
    <message>
        <source>The fastest that the axes cut.</source>
        <translation>各轴切削时的最高速度。</translation>
    </message>
    <message>
        <source>Tool stress</source>
        <translation>刀具应力</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Type a prior such as 730 +- 80, 730 +- 10% or 600 .. 900. A bare number moves a prior, and = 730 is exact.
A value in italics follows from the others.</source>
        <translation>输入先验，如 730 +- 80、730 +- 10% 或 600 .. 900。只输入数字会平移先验，= 730 表示精确值。
斜体的值由其他值推出。</translation>
    </message>
    <message>
        <source>Flute length</source>
        <translation>刃长</translation>
    </message>
    <message>
        <source>On a lathe, the length of the insert&apos;s edge.</source>
        <translation>车削时为刀片的刃长。</translation>
    </message>
</context>
<context>
    <name>RecentJobs</name>
    <message>
        <source>cannot be read</source>
        <translation>无法读取</translation>
    </message>
    <message>
        <source>none yet</source>
        <translation>暂无</translation>
    </message>
    <message>
        <source>open to see</source>
        <translation>打开查看</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Chatter-free cutting</source>
        <translation>无颤振切削</translation>
    </message>
    <message>
        <source>No cut is sure enough for production yet.</source>
        <translation>还没有足够可靠、可用于生产的切削。</translation>
    </message>
    <message>
        <source>Run this in production:</source>
        <translation>生产中请使用：</translation>
    </message>
    <message>
        <source>Speeds (rpm) at a depth of %1:</source>
        <translation>切深 %1 时的转速 (r/min)：</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Recommendation</source>
        <translation>建议</translation>
    </message>
    <message>
        <source>Testing is still worth its cost. Try %1 next (%2 likely stable).</source>
        <translation>继续试切仍然值得。下一次请试 %1（稳定概率 %2）。</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>配置</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>切削</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Did not run quietly: %1</source>
        <translation>不平稳的切削：%1</translation>
    </message>
    <message>
        <source>This holds for this tool, stick-out, holder, machine and material only. If any of them changes, test again.</source>
        <translation>仅适用于此刀具、悬伸、刀柄、机床和材料。任何一项改变，都请重新试切。</translation>
    </message>
    <message>
        <source>Load: %1</source>
        <translation>负载：%1</translation>
    </message>
    <message>
        <source>Testing can stop.</source>
        <translation>可以停止试切。</translation>
    </message>
    <message>
        <source>The report has further warnings.</source>
        <translation>报告中还有其他警告。</translation>
    </message>
    <message>
        <source>A starting cut, which is an untested estimate:</source>
        <translation>起始切削（未经试切的估计）：</translation>
    </message>
    <message>
        <source>Part %1    Operation %1    Tool number %1</source>
        <translation>零件 %1    工序 %1    刀号 %1</translation>
    </message>
    <message>
        <source>After %1.</source>
        <translation>依据 %1。</translation>
    </message>
</context>
<context>
    <name>ReportFigures</name>
    <message>
        <source>Each uncertain value before the cuts (dashed) and after them.</source>
        <translation>各不确定值在切削前（虚线）和切削后的分布。</translation>
    </message>
    <message>
        <source>How far the cutting point gives to a force of each frequency.</source>
        <translation>切削点在各频率的力作用下的位移。</translation>
    </message>
    <message>
        <source>The chance of a stable cut at each speed and depth, with the test cuts. The solid line is the likeliest limit.</source>
        <translation>各转速和切深下稳定切削的概率及试切点。实线为最可能的极限。</translation>
    </message>
    <message>
        <source>The stability lobes, with the test cuts. Nine times in ten the limit lies within the band.</source>
        <translation>稳定性叶瓣图及试切点。极限十有八九落在带内（90 %）。</translation>
    </message>
    <message>
        <source>The limit beside the pinned ones.</source>
        <translation>当前极限与已固定的极限。</translation>
    </message>
    <message>
        <source>What a test at each point is expected to add to the best removal rate.</source>
        <translation>在各点试切预期可使最佳去除率增加多少。</translation>
    </message>
    <message>
        <source>How much a test at each point is expected to teach.</source>
        <translation>在各点试切预期可获得多少信息。</translation>
    </message>
    <message>
        <source>The forecasts against the results: the chance that each cut had before it was made.</source>
        <translation>预测与结果：每次切削在进行之前的稳定概率。</translation>
    </message>
    <message>
        <source>The Brier score is %1, where 0 is perfect and a coin gets 0.25.</source>
        <translation>Brier 分数为 %1；0 为完美，抛硬币为 0.25。</translation>
    </message>
    <message>
        <source>Where none was stated, it is worked out roughly from earlier cuts, and has a * in the table.</source>
        <translation>当时未给出的概率由更早的切削粗略算出，在表中标有 *。</translation>
    </message>
    <message>
        <source>The tap test %1 (%2), and its modes as entered.</source>
        <translation>锤击试验 %1（%2）及其输入的模态。</translation>
    </message>
    <message>
        <source>The mean forces of %1 for each millimetre of depth, and their fit.</source>
        <translation>%1 中每毫米切深的平均力及其拟合。</translation>
    </message>
</context>
<context>
    <name>ReportTables</name>
    <message>
        <source>Process</source>
        <translation>加工方式</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>模态</translation>
    </message>
    <message>
        <source>Likely stable</source>
        <translation>稳定概率</translation>
    </message>
    <message>
        <source>switched off</source>
        <translation>已关闭</translation>
    </message>
    <message>
        <source>Before the cuts</source>
        <translation>试切前</translation>
    </message>
    <message>
        <source>After the cuts</source>
        <translation>试切后</translation>
    </message>
    <message>
        <source>5 to 95 %</source>
        <translation>5 至 95&#xa0;%</translation>
    </message>
    <message>
        <source>Learner</source>
        <translation>学习方法</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>求解器</translation>
    </message>
    <message>
        <source>Sampler</source>
        <translation>采样方法</translation>
    </message>
    <message>
        <source>Likelihood</source>
        <translation>似然</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>版本</translation>
    </message>
    <message>
        <source>To reproduce</source>
        <translation>复现命令</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Limited by</source>
        <translation>受限于</translation>
    </message>
    <message>
        <source>Window (rpm)</source>
        <translation>转速窗口 (rpm)</translation>
    </message>
    <message>
        <source>Not tested</source>
        <translation>未试切</translation>
    </message>
    <message>
        <source>Chance before</source>
        <translation>此前概率</translation>
    </message>
    <message>
        <source>Chance now</source>
        <translation>当前概率</translation>
    </message>
    <message>
        <source>%1 more values</source>
        <translation>另有 %1 个值</translation>
    </message>
    <message>
        <source>as in the set-up</source>
        <translation>同设置</translation>
    </message>
</context>
<context>
    <name>ShownUnits</name>
    <message>
        <source>rpm</source>
        <translation>r/min</translation>
    </message>
</context>
<context>
    <name>SideViews</name>
    <message>
        <source>Compare with</source>
        <translation>对比对象</translation>
    </message>
    <message>
        <source>The project was not opened.</source>
        <translation>项目未打开。</translation>
    </message>
</context>
<context>
    <name>SpeedStrip</name>
    <message>
        <source>Should run quietly</source>
        <translation>应当平稳</translation>
    </message>
    <message>
        <source>May chatter</source>
        <translation>可能颤振</translation>
    </message>
    <message>
        <source>Expect chatter</source>
        <translation>预计颤振</translation>
    </message>
</context>
<context>
    <name>TurningJobForm</name>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Square shank</source>
        <translation>方刀杆</translation>
    </message>
    <message>
        <source>Boring bar</source>
        <translation>镗杆</translation>
    </message>
    <message>
        <source>A square shank turns outside, and a round bar bores.</source>
        <translation>方刀杆用于车外圆，圆刀杆用于镗孔。</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>直径</translation>
    </message>
    <message>
        <source>Of the bar, or the side of a square shank.</source>
        <translation>镗杆直径，或方刀杆的边长。</translation>
    </message>
    <message>
        <source>Overhang</source>
        <translation>悬伸长度</translation>
    </message>
    <message>
        <source>From the clamp to the tip. It matters most: measure it.</source>
        <translation>从夹持处到刀尖。它影响最大：请实测。</translation>
    </message>
    <message>
        <source>Made of</source>
        <translation>材质</translation>
    </message>
    <message>
        <source>Steel</source>
        <translation>钢</translation>
    </message>
    <message>
        <source>Carbide</source>
        <translation>硬质合金</translation>
    </message>
    <message>
        <source>Steel, damped</source>
        <translation>钢，减振</translation>
    </message>
    <message>
        <source>The bar or shank, not the insert. A damped bar has a tuned mass inside.</source>
        <translation>指刀杆而非刀片。减振刀杆内有调谐质量块。</translation>
    </message>
    <message>
        <source>Deepest cut</source>
        <translation>最大切深</translation>
    </message>
    <message>
        <source>What the insert takes. No deeper cut is proposed.</source>
        <translation>刀片可承受的切深。不会建议更深的切削。</translation>
    </message>
    <message>
        <source>Part or bore diameter</source>
        <translation>工件或孔的直径</translation>
    </message>
    <message>
        <source>Where the tool cuts. It gives the surface speed.</source>
        <translation>刀具切削处的直径，由它得出切削速度。</translation>
    </message>
    <message>
        <source>Feed per turn</source>
        <translation>每转进给</translation>
    </message>
    <message>
        <source>The one that you will run.</source>
        <translation>您将使用的值。</translation>
    </message>
    <message>
        <source>measure it</source>
        <translation>请实测</translation>
    </message>
    <message>
        <source>Nose radius</source>
        <translation>刀尖圆弧半径</translation>
    </message>
    <message>
        <source>Of the insert. No cut under a third of it is proposed.</source>
        <translation>刀片的。不会推荐小于其三分之一的切深。</translation>
    </message>
    <message>
        <source>Part length</source>
        <translation>零件长度</translation>
    </message>
    <message>
        <source>From the jaws to its end. A long part chatters before the tool does.</source>
        <translation>从卡爪到末端。细长零件比刀具先颤振。</translation>
    </message>
    <message>
        <source>Held by</source>
        <translation>装夹方式</translation>
    </message>
    <message>
        <source>The chuck alone</source>
        <translation>仅卡盘</translation>
    </message>
    <message>
        <source>Chuck and centre</source>
        <translation>卡盘加顶尖</translation>
    </message>
    <message>
        <source>A centre in the tailstock makes a long part far stiffer.</source>
        <translation>尾座顶尖可大大提高细长零件的刚度。</translation>
    </message>
    <message>
        <source>short</source>
        <translation>短</translation>
    </message>
    <message>
        <source>CNC lathe</source>
        <translation>数控车床</translation>
    </message>
    <message>
        <source>Toolroom lathe</source>
        <translation>普通车床</translation>
    </message>
    <message>
        <source>Benchtop lathe</source>
        <translation>台式车床</translation>
    </message>
</context>
<context>
    <name>TurningView</name>
    <message>
        <source>Part diameter</source>
        <translation>工件直径</translation>
    </message>
    <message>
        <source>Feed per turn</source>
        <translation>每转进给</translation>
    </message>
    <message>
        <source>Mass-normalised, in 1/√kg. Give either the shape, or the stiffness and the angle.</source>
        <translation>质量归一化，单位 1/√kg。请给出振型，或刚度和角度。</translation>
    </message>
    <message>
        <source>Shape: feed</source>
        <translation>振型：进给向</translation>
    </message>
    <message>
        <source>Shape: cutting</source>
        <translation>振型：切削向</translation>
    </message>
    <message>
        <source>Of the dominant pole in the vibration of a stable cut.</source>
        <translation>稳定切削振动中主导极点的值。</translation>
    </message>
    <message>
        <source>Pole (Hz)</source>
        <translation>极点 (Hz)</translation>
    </message>
    <message>
        <source>Pole&apos;s damping ratio</source>
        <translation>极点阻尼比</translation>
    </message>
    <message>
        <source>Bounds</source>
        <translation>界限</translation>
    </message>
    <message>
        <source>The uncertainty of the limit: percentiles, and the published second-order bounds.</source>
        <translation>极限的不确定度：百分位数，以及文献中的二阶界限。</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>阻尼</translation>
    </message>
    <message>
        <source>How near chatter each cut was: it starts where the damping reaches zero.</source>
        <translation>每次切削离颤振有多近：阻尼降到零时即开始颤振。</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>灵敏度</translation>
    </message>
    <message>
        <source>Which values are worth learning.</source>
        <translation>哪些量值得学习。</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>α</translation>
    </message>
    <message>
        <source>The evidence for each weighting of the residual likelihood.</source>
        <translation>残差似然各种权重的证据。</translation>
    </message>
    <message>
        <source>Turning</source>
        <translation>车削</translation>
    </message>
    <message>
        <source>Depth of cut</source>
        <translation>切削深度</translation>
    </message>
    <message>
        <source>y (cutting)</source>
        <translation>y（切削）</translation>
    </message>
    <message>
        <source>Process</source>
        <translation>加工方式</translation>
    </message>
    <message>
        <source>steel</source>
        <translation>钢</translation>
    </message>
    <message>
        <source>carbide</source>
        <translation>硬质合金</translation>
    </message>
    <message>
        <source>damped</source>
        <translation>减振</translation>
    </message>
    <message>
        <source>Tool</source>
        <translation>刀具</translation>
    </message>
    <message>
        <source>%1 boring bar, %2</source>
        <translation>%1 镗杆，%2</translation>
    </message>
    <message>
        <source>%1 square shank, %2</source>
        <translation>%1 方刀杆，%2</translation>
    </message>
    <message>
        <source>Overhang</source>
        <translation>悬伸长度</translation>
    </message>
    <message>
        <source>Bore</source>
        <translation>孔径</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>工件</translation>
    </message>
    <message>
        <source>%1 long</source>
        <translation>长 %1</translation>
    </message>
    <message>
        <source>on a centre</source>
        <translation>带顶尖</translation>
    </message>
    <message>
        <source>It gives the feed rate, the load and the removal rate. A job needs it, and process damping needs the diameter.</source>
        <translation>由此得出进给速度、负载和去除率。作业需要此值，过程阻尼需要直径。</translation>
    </message>
    <message>
        <source>From the clamp to the tip.</source>
        <translation>从夹持处到刀尖。</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>直径</translation>
    </message>
    <message>
        <source>Of the bar, or the side of a square shank.</source>
        <translation>刀杆直径，或方刀杆的边长。</translation>
    </message>
</context>
<context>
    <name>TurningWindow</name>
    <message>
        <source>Find the p&amp;ole of a stable cut…</source>
        <translation>识别稳定切削的极点(&amp;O)…</translation>
    </message>
    <message>
        <source>Blank &amp;turning project</source>
        <translation>空白车削项目(&amp;T)</translation>
    </message>
    <message>
        <source>Import mean &amp;forces…</source>
        <translation>导入平均力(&amp;F)…</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>FRFs and hammer records</source>
        <translation>频响函数和锤击记录</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>The file&apos;s</source>
        <translation>按文件</translation>
    </message>
    <message>
        <source>Sample rate (Hz)</source>
        <translation>采样率 (Hz)</translation>
    </message>
    <message>
        <source>Only for a record that has no times.</source>
        <translation>仅用于没有时间列的记录。</translation>
    </message>
    <message>
        <source>%1, in metric units</source>
        <translation>%1（公制单位）</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>Lobewise projects (*.lobewise)</source>
        <translation>Lobewise 项目 (*.lobewise)</translation>
    </message>
    <message>
        <source>%1 exists. Replace it?</source>
        <translation>%1 已存在。要替换吗？</translation>
    </message>
    <message>
        <source>ktc (N/mm²)</source>
        <translation>ktc (N/mm²)</translation>
    </message>
    <message>
        <source>knc (N/mm²)</source>
        <translation>knc (N/mm²)</translation>
    </message>
    <message>
        <source>Ks (N/mm²)</source>
        <translation>Ks (N/mm²)</translation>
    </message>
    <message>
        <source>β (°)</source>
        <translation>β (°)</translation>
    </message>
    <message>
        <source>The angle between the cutting force and the surface normal.</source>
        <translation>切削力与表面法线的夹角。</translation>
    </message>
    <message>
        <source>kte (N/mm)</source>
        <translation>kte (N/mm)</translation>
    </message>
    <message>
        <source>kne (N/mm)</source>
        <translation>kne (N/mm)</translation>
    </message>
    <message>
        <source>Process damping (N/m)</source>
        <translation>过程阻尼 (N/m)</translation>
    </message>
    <message>
        <source>Rubbing of the flank, which raises the limit at low speeds.</source>
        <translation>后刀面的摩擦，可在低速时提高极限。</translation>
    </message>
    <message>
        <source>Frequency (Hz)</source>
        <translation>频率 (Hz)</translation>
    </message>
    <message>
        <source>Stiffness (N/µm)</source>
        <translation>刚度 (N/µm)</translation>
    </message>
    <message>
        <source>Damping ratio</source>
        <translation>阻尼比</translation>
    </message>
    <message>
        <source>Mass (kg)</source>
        <translation>质量 (kg)</translation>
    </message>
    <message>
        <source>Damping (N·s/m)</source>
        <translation>阻尼 (N·s/m)</translation>
    </message>
    <message>
        <source>kfc (N/mm²)</source>
        <translation>kfc (N/mm²)</translation>
    </message>
    <message>
        <source>Angle (°)</source>
        <translation>角度 (°)</translation>
    </message>
    <message>
        <source>Of the mode&apos;s motion, from the feed direction towards the cutting direction.</source>
        <translation>模态运动方向的角度，从进给方向量向切削方向。</translation>
    </message>
    <message>
        <source>Shape scale</source>
        <translation>振型系数</translation>
    </message>
    <message>
        <source>Stable</source>
        <translation>稳定</translation>
    </message>
    <message>
        <source>Marginal</source>
        <translation>临界</translation>
    </message>
    <message>
        <source>Chatter</source>
        <translation>颤振</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Zero-order</source>
        <translation>零阶</translation>
    </message>
    <message>
        <source>Floquet</source>
        <translation>Floquet</translation>
    </message>
    <message>
        <source>Time-domain</source>
        <translation>时域</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>精确</translation>
    </message>
    <message>
        <source>Physics alone</source>
        <translation>纯物理</translation>
    </message>
    <message>
        <source>Physics with a learned correction</source>
        <translation>物理加学习修正</translation>
    </message>
    <message>
        <source>Model-free</source>
        <translation>无模型</translation>
    </message>
    <message>
        <source>Sequential Monte Carlo</source>
        <translation>序贯蒙特卡洛</translation>
    </message>
    <message>
        <source>Adaptive Metropolis</source>
        <translation>自适应 Metropolis</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>网格</translation>
    </message>
    <message>
        <source>Robust: a result may be wrong</source>
        <translation>稳健：结果可能有误</translation>
    </message>
    <message>
        <source>Drop-off: every result is right</source>
        <translation>衰减：每个结果都正确</translation>
    </message>
    <message>
        <source>Residual: the poles of turning, as published</source>
        <translation>残差：车削极点，按原文献</translation>
    </message>
    <message>
        <source>The highest removal rate</source>
        <translation>最高材料去除率</translation>
    </message>
    <message>
        <source>The whole map</source>
        <translation>整张图</translation>
    </message>
    <message>
        <source>The parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Tool x</source>
        <translation>刀具 x</translation>
    </message>
    <message>
        <source>Tool y</source>
        <translation>刀具 y</translation>
    </message>
    <message>
        <source>Workpiece x</source>
        <translation>工件 x</translation>
    </message>
    <message>
        <source>Workpiece y</source>
        <translation>工件 y</translation>
    </message>
    <message>
        <source>conventional milling</source>
        <translation>逆铣</translation>
    </message>
    <message>
        <source>climb milling</source>
        <translation>顺铣</translation>
    </message>
    <message>
        <source>%1 rpm, %2</source>
        <translation>%1 r/min，%2</translation>
    </message>
    <message>
        <source>Mode %1: %2</source>
        <translation>模态 %1：%2</translation>
    </message>
    <message>
        <source>&gt; 99 %</source>
        <translation>&gt; 99&#xa0;%</translation>
    </message>
    <message>
        <source>&lt; 1 %</source>
        <translation>&lt; 1&#xa0;%</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>What the numbers are in. Choose one only if the file does not say, or is wrong.</source>
        <translation>数值的单位。仅在文件未注明或有误时选择。</translation>
    </message>
    <message>
        <source>How hard the material is to cut: the force along the cutting speed for each mm² of chip.</source>
        <translation>材料的难切程度：每 mm² 切屑沿切削速度方向的力。</translation>
    </message>
    <message>
        <source>The force that pushes tool and part apart, for each mm² of chip.</source>
        <translation>每 mm² 切屑将刀具与工件推开的力。</translation>
    </message>
    <message>
        <source>The whole cutting force for each mm² of chip: ktc and knc together.</source>
        <translation>每 mm² 切屑的总切削力：ktc 与 knc 的合力。</translation>
    </message>
    <message>
        <source>The rubbing of each mm of edge, along the cutting speed. It adds to the load, and hardly to chatter.</source>
        <translation>每 mm 刀刃沿切削方向的摩擦力。它增加负载，几乎不影响颤振。</translation>
    </message>
    <message>
        <source>How hard each mm of edge presses on the surface. It adds to the load, and hardly to chatter.</source>
        <translation>每 mm 刀刃对表面的压力。它增加负载，几乎不影响颤振。</translation>
    </message>
    <message>
        <source>How fast it rings when it is struck. This decides which speeds are good.</source>
        <translation>受敲击后振动的快慢。它决定哪些转速好。</translation>
    </message>
    <message>
        <source>The force that bends it by 1 µm at the cut. Twice as stiff cuts twice as deep.</source>
        <translation>使切削点偏移 1 µm 所需的力。刚度加倍，切深也加倍。</translation>
    </message>
    <message>
        <source>How soon the ringing dies away. Type 0.03 or 3 %.</source>
        <translation>振动衰减的快慢。输入 0.03 或 3%。</translation>
    </message>
    <message>
        <source>The mass that moves at the cut in this vibration.</source>
        <translation>此振动中在切削点运动的质量。</translation>
    </message>
    <message>
        <source>The force that resists the vibration, for each m/s of its speed.</source>
        <translation>每 m/s 振动速度所对应的阻力。</translation>
    </message>
    <message>
        <source>The force against the feed, for each mm² of chip.</source>
        <translation>每 mm² 切屑的进给抗力。</translation>
    </message>
    <message>
        <source>A factor on how far the mode moves the tip. Give it a prior if that is unsure.</source>
        <translation>该模态使刀尖移动幅度的系数。不确定时请给出先验。</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>录音</translation>
    </message>
    <message>
        <source>For a channel in volts: as on the calibration sheet, with its unit.</source>
        <translation>用于以伏特计的通道：按校准证书填写，带单位。</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>如 %1</translation>
    </message>
    <message>
        <source>unchanged</source>
        <translation>未变</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>另有 %1 条。</translation>
    </message>
    <message>
        <source>Tool z</source>
        <translation>刀具 z</translation>
    </message>
    <message>
        <source>Workpiece z</source>
        <translation>工件 z</translation>
    </message>
</context>
<context>
    <name>lobewise::AdvicePanel</name>
    <message>
        <source>Other tests</source>
        <translation>其他试切</translation>
    </message>
    <message>
        <source>%1 stable</source>
        <translation>稳定概率 %1</translation>
    </message>
    <message>
        <source>Expected gain of the next: %1&#xa0;%</source>
        <translation>下一次的期望增益：%1&#xa0;%</translation>
    </message>
    <message>
        <source>You can stop.</source>
        <translation>可以停止了。</translation>
    </message>
</context>
<context>
    <name>lobewise::BeliefFigure</name>
    <message>
        <source>No value has a prior, so there is nothing to learn.</source>
        <translation>没有任何量设有先验，因此无可学习。</translation>
    </message>
    <message>
        <source>Prior</source>
        <translation>先验</translation>
    </message>
    <message>
        <source>Posterior</source>
        <translation>后验</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>r = %1</source>
        <translation>r = %1</translation>
    </message>
    <message>
        <source>%1; values shown: %2 of %3, changed: %4</source>
        <translation>%1；显示 %2 个值（共 %3 个），%4 个有变化</translation>
    </message>
</context>
<context>
    <name>lobewise::BookDialog</name>
    <message>
        <source>The shop&apos;s book</source>
        <translation>车间手册</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Search, as in: mill 2 4140</source>
        <translation>搜索，例如：2号铣床 4140</translation>
    </message>
    <message>
        <source>Words of the machine, the tool, the material or the name.</source>
        <translation>机床、刀具、材料或名称中的词。</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>作业</translation>
    </message>
    <message>
        <source>Print its machine&apos;s cards…</source>
        <translation>打印其机床的卡片…</translation>
    </message>
    <message>
        <source>No job learns from one that is forgotten. Its file stays.</source>
        <translation>任何作业都不会从已忘记的作业中学习。其文件仍保留。</translation>
    </message>
    <message>
        <source>No job learns from what was cut on a machine before it was rebuilt.</source>
        <translation>任何作业都不会从机床大修之前的切削中学习。</translation>
    </message>
    <message>
        <source>Folder…</source>
        <translation>文件夹…</translation>
    </message>
    <message>
        <source>The shop&apos;s folder</source>
        <translation>车间文件夹</translation>
    </message>
    <message>
        <source>It holds the jobs and the presets, and may be a share that several machines use.</source>
        <translation>其中存放作业和预设，可以是多台机床共用的共享文件夹。</translation>
    </message>
    <message>
        <source>Spreadsheet…</source>
        <translation>电子表格…</translation>
    </message>
    <message>
        <source>Fusion presets…</source>
        <translation>Fusion 预设…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>%1 of %2 in %3</source>
        <translation>%3 中 %2 把里的 %1 把</translation>
    </message>
    <message>
        <source>Remember it again</source>
        <translation>重新记住</translation>
    </message>
    <message>
        <source>Forget this job</source>
        <translation>忘记此作业</translation>
    </message>
    <message>
        <source>It was not rebuilt</source>
        <translation>并未大修</translation>
    </message>
    <message>
        <source>This machine was rebuilt</source>
        <translation>此机床已大修</translation>
    </message>
    <message>
        <source>Cards of %1</source>
        <translation>%1 的卡片</translation>
    </message>
    <message>
        <source>book</source>
        <translation>车间手册</translation>
    </message>
    <message>
        <source>Workbook (*.xlsx)</source>
        <translation>工作簿 (*.xlsx)</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>Saved in %1.</source>
        <translation>已保存到 %1。</translation>
    </message>
    <message>
        <source>The Fusion library that gets the presets</source>
        <translation>要写入预设的 Fusion 刀具库</translation>
    </message>
    <message>
        <source>Save a copy with the presets</source>
        <translation>保存带预设的副本</translation>
    </message>
</context>
<context>
    <name>lobewise::CalibrationDialog</name>
    <message>
        <source>Calibrate process damping</source>
        <translation>标定过程阻尼</translation>
    </message>
    <message>
        <source>Measure the velocity of the workpiece or the tool in one cut that chatters. The damping is the value with which a simulation vibrates as fast.</source>
        <translation>在一次颤振切削中测量工件或刀具的振动速度。使仿真达到相同振速的值即为过程阻尼。</translation>
    </message>
    <message>
        <source>Measured signal</source>
        <translation>测量信号</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>切深</translation>
    </message>
    <message>
        <source>Peak velocity (mm/s)</source>
        <translation>峰值振速 (mm/s)</translation>
    </message>
    <message>
        <source>Propose a cut</source>
        <translation>建议一次切削</translation>
    </message>
    <message>
        <source>Load a record…</source>
        <translation>载入记录…</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>标定</translation>
    </message>
    <message>
        <source>Use as prior</source>
        <translation>用作先验</translation>
    </message>
    <message>
        <source>No cut in the range chatters in a way that depends on the process damping. Try a deeper range.</source>
        <translation>范围内没有哪次切削的颤振取决于过程阻尼。请试试更深的范围。</translation>
    </message>
    <message>
        <source>This cut will chatter, at about %1 mm/s, and 1 % more damping lowers that by about %2 %.</source>
        <translation>此切削将以约 %1 mm/s 颤振，阻尼每增加 1&#xa0;%，振速约降低 %2&#xa0;%。</translation>
    </message>
    <message>
        <source>Load a velocity record</source>
        <translation>载入振速记录</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>来自 %1</translation>
    </message>
    <message>
        <source>%1 N/m. Values from %2 to %3 match within 20 %.</source>
        <translation>%1 N/m。%2 至 %3 的值吻合在 20&#xa0;% 以内。</translation>
    </message>
    <message>
        <source>Where the sensor sits, and in which direction. x is that of the feed.</source>
        <translation>传感器的位置和方向。x 为进给方向。</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>转速</translation>
    </message>
    <message>
        <source>Of the cut that chatters.</source>
        <translation>发生颤振的那次切削的值。</translation>
    </message>
    <message>
        <source>The highest that you measured, once the chatter was steady.</source>
        <translation>颤振稳定后测得的最大值。</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>The velocity in the record.</source>
        <translation>记录中的速度通道。</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>灵敏度</translation>
    </message>
</context>
<context>
    <name>lobewise::CalibrationFigure</name>
    <message>
        <source>Process damping from the cut at %1</source>
        <translation>由 %1 处的切削得到的过程阻尼</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>区间</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Chatter</source>
        <translation>颤振</translation>
    </message>
    <message>
        <source>Stable</source>
        <translation>稳定</translation>
    </message>
    <message>
        <source>Process damping (kN/m)</source>
        <translation>过程阻尼 (kN/m)</translation>
    </message>
    <message>
        <source>%1: peak velocity (mm/s)</source>
        <translation>%1：峰值振速 (mm/s)</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>仿真</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>时间 (ms)</translation>
    </message>
    <message>
        <source>Velocity (mm/s)</source>
        <translation>振速 (mm/s)</translation>
    </message>
</context>
<context>
    <name>lobewise::CamImportDialog</name>
    <message>
        <source>A tool from CAM</source>
        <translation>来自 CAM 的刀具</translation>
    </message>
    <message>
        <source>Choose a tool. For one that is grey, you are told why it cannot be used.</source>
        <translation>请选择一把刀具。选中灰色的刀具会显示不能使用的原因。</translation>
    </message>
    <message>
        <source>Use this tool</source>
        <translation>使用此刀具</translation>
    </message>
    <message>
        <source>Tool libraries of Fusion, FreeCAD and LinuxCNC</source>
        <translation>Fusion、FreeCAD 和 LinuxCNC 刀具库</translation>
    </message>
</context>
<context>
    <name>lobewise::CamLibraryDialog</name>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Search, as in: 12 mm 4 flutes</source>
        <translation>搜索，例如：12 mm 4 flutes</translation>
    </message>
    <message>
        <source>Words of the name, the shape, the maker or the product number, and the size.</source>
        <translation>名称、形状、厂家或产品编号中的词，以及尺寸。</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>刀具</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Open a library…</source>
        <translation>打开刀具库…</translation>
    </message>
    <message>
        <source>%1 of %2 in %3</source>
        <translation>%3 中 %2 把里的 %1 把</translation>
    </message>
</context>
<context>
    <name>lobewise::CamPresetDialog</name>
    <message>
        <source>Production cuts as Fusion presets</source>
        <translation>生产切削存为 Fusion 预设</translation>
    </message>
    <message>
        <source>Choose this job&apos;s tool. In a copy of the library, it gets the production cuts as presets.</source>
        <translation>请选择此作业的刀具。在刀具库的副本中，生产切削会写为它的预设。</translation>
    </message>
    <message>
        <source>Save a copy with the presets…</source>
        <translation>保存带预设的副本…</translation>
    </message>
    <message>
        <source>Tool libraries of Fusion</source>
        <translation>Fusion 刀具库</translation>
    </message>
</context>
<context>
    <name>lobewise::CamToolList</name>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>形状</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>直径</translation>
    </message>
    <message>
        <source>Teeth</source>
        <translation>齿数</translation>
    </message>
    <message>
        <source>Flute length</source>
        <translation>刃长</translation>
    </message>
    <message>
        <source>Stick-out</source>
        <translation>悬伸长度</translation>
    </message>
</context>
<context>
    <name>lobewise::CardDialog</name>
    <message>
        <source>Printer</source>
        <translation>打印机</translation>
    </message>
    <message>
        <source>The file goes beside that of the job.</source>
        <translation>文件保存在作业文件旁边。</translation>
    </message>
    <message>
        <source>A PDF file</source>
        <translation>PDF 文件</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>打印</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Nothing was printed.</source>
        <translation>未打印任何内容。</translation>
    </message>
    <message>
        <source>It is in %1.</source>
        <translation>已保存到 %1。</translation>
    </message>
    <message>
        <source>It was sent to %1.</source>
        <translation>已发送到 %1。</translation>
    </message>
</context>
<context>
    <name>lobewise::CarryDialog</name>
    <message>
        <source>Take priors from another project</source>
        <translation>从其他项目获取先验</translation>
    </message>
    <message>
        <source>What the other project&apos;s cuts have taught, with its correlations, replaces the values here.</source>
        <translation>用另一项目从切削中学到的结果（含相关性）替换这里的值。</translation>
    </message>
    <message>
        <source>Everything: the same tool and material, at another width</source>
        <translation>全部：刀具和材料相同，切宽不同</translation>
    </message>
    <message>
        <source>Force coefficients: the same material on another machine</source>
        <translation>切削力系数：材料相同，机床不同</translation>
    </message>
    <message>
        <source>Modes: the same tool in another material</source>
        <translation>模态：刀具相同，材料不同</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>获取</translation>
    </message>
    <message>
        <source>Choose the project…</source>
        <translation>选择项目…</translation>
    </message>
    <message>
        <source>Take only what the two jobs have in common.</source>
        <translation>只采用两个作业共有的部分。</translation>
    </message>
</context>
<context>
    <name>lobewise::Chart</name>
    <message>
        <source>The channels of the file</source>
        <translation>文件的通道</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>时间 (s)</translation>
    </message>
</context>
<context>
    <name>lobewise::ChatterFigure</name>
    <message>
        <source>Kind of chatter for the values as entered, simulated in the time domain</source>
        <translation>按输入值时域仿真得到的颤振类型</translation>
    </message>
    <message>
        <source>Hopf</source>
        <translation>Hopf</translation>
    </message>
    <message>
        <source>Period-2</source>
        <translation>周期 2</translation>
    </message>
    <message>
        <source>Period-3</source>
        <translation>周期 3</translation>
    </message>
    <message>
        <source>Period-4 to 10</source>
        <translation>周期 4 至 10</translation>
    </message>
    <message>
        <source>Zero-order limit</source>
        <translation>零阶极限</translation>
    </message>
</context>
<context>
    <name>lobewise::ColumnPicker</name>
    <message>
        <source>The table as it was saved</source>
        <translation>原始表格</translation>
    </message>
    <message>
        <source>What column %1 holds</source>
        <translation>第 %1 列的内容</translation>
    </message>
    <message>
        <source>Unit of column %1</source>
        <translation>第 %1 列的单位</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>不读取</translation>
    </message>
    <message>
        <source>as written</source>
        <translation>按原文</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>转速</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>切深</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Stable: yes or no</source>
        <translation>稳定：是或否</translation>
    </message>
    <message>
        <source>Chatter: yes or no</source>
        <translation>颤振：是或否</translation>
    </message>
    <message>
        <source>Used: yes or no</source>
        <translation>使用：是或否</translation>
    </message>
    <message>
        <source>Chatter frequency</source>
        <translation>颤振频率</translation>
    </message>
    <message>
        <source>Once-per-tooth metric</source>
        <translation>每齿采样指标</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>功率</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>切宽</translation>
    </message>
    <message>
        <source>Feed per tooth</source>
        <translation>每齿进给</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Feed rate</source>
        <translation>进给速度</translation>
    </message>
    <message>
        <source>Teeth</source>
        <translation>齿数</translation>
    </message>
    <message>
        <source>Pole frequency</source>
        <translation>极点频率</translation>
    </message>
    <message>
        <source>Pole damping</source>
        <translation>极点阻尼</translation>
    </message>
    <message>
        <source>Scatter of the frequency</source>
        <translation>频率的离散度</translation>
    </message>
    <message>
        <source>Scatter of the damping</source>
        <translation>阻尼的离散度</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>段数</translation>
    </message>
    <message>
        <source>Body</source>
        <translation>部件</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Stiffness</source>
        <translation>刚度</translation>
    </message>
    <message>
        <source>Damping ratio</source>
        <translation>阻尼比</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>质量</translation>
    </message>
    <message>
        <source>Viscous damping</source>
        <translation>黏性阻尼</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>角度</translation>
    </message>
    <message>
        <source>Shape, feed</source>
        <translation>振型，进给向</translation>
    </message>
    <message>
        <source>Shape, cutting</source>
        <translation>振型，切削向</translation>
    </message>
    <message>
        <source>Shape scale</source>
        <translation>振型系数</translation>
    </message>
    <message>
        <source>Force in x</source>
        <translation>x 向力</translation>
    </message>
    <message>
        <source>Force in y</source>
        <translation>y 向力</translation>
    </message>
    <message>
        <source>Force in z</source>
        <translation>z 向力</translation>
    </message>
    <message>
        <source>Cutting force</source>
        <translation>主切削力</translation>
    </message>
    <message>
        <source>Feed force</source>
        <translation>进给力</translation>
    </message>
    <message>
        <source>Feed per turn</source>
        <translation>每转进给</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
</context>
<context>
    <name>lobewise::ComparisonPanel</name>
    <message>
        <source>Separated: process damping from the cuts up to</source>
        <translation>分步：过程阻尼取自不高于此转速的切削</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source> rpm</source>
        <translation> r/min</translation>
    </message>
    <message>
        <source>Prior</source>
        <translation>先验</translation>
    </message>
    <message>
        <source>Combined</source>
        <translation>联合</translation>
    </message>
    <message>
        <source>Separated</source>
        <translation>分步</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>Above this speed, the rubbing of the flank is taken to damp nothing.</source>
        <translation>高于此转速时，认为后刀面摩擦不产生阻尼。</translation>
    </message>
</context>
<context>
    <name>lobewise::CorrelationEditor</name>
    <message>
        <source>Nothing was changed. %1 with %2: %3</source>
        <translation>未作更改。%1 与 %2：%3</translation>
    </message>
    <message>
        <source>Change a correlation</source>
        <translation>更改相关系数</translation>
    </message>
    <message>
        <source>beside the accepted correlations, it must be from %1 to %2. Red cells are taken once they all fit.</source>
        <translation>在已接受的相关系数下，它必须在 %1 到 %2 之间。红色单元格全部相容后即被采用。</translation>
    </message>
    <message>
        <source>Correlations of the priors</source>
        <translation>先验的相关系数</translation>
    </message>
    <message>
        <source>How the priors go together, from -1 to 1. An empty cell is 0.</source>
        <translation>先验之间的相关性，从 -1 到 1。空单元格为 0。</translation>
    </message>
</context>
<context>
    <name>lobewise::CutList</name>
    <message>
        <source>Cuts so far</source>
        <translation>已有的切削</translation>
    </message>
</context>
<context>
    <name>lobewise::CutLog</name>
    <message>
        <source>Cuts that the map knows</source>
        <translation>图中已计入的切削</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>切削</translation>
    </message>
    <message>
        <source>Show the map as it was after each cut</source>
        <translation>显示每次切削之后的图</translation>
    </message>
    <message>
        <source>Map after cut %1 of %2</source>
        <translation>第 %1 次切削后（共 %2 次）</translation>
    </message>
    <message>
        <source>One cut back</source>
        <translation>上一次切削</translation>
    </message>
    <message>
        <source>One cut forward</source>
        <translation>下一次切削</translation>
    </message>
    <message>
        <source>Map before any cut</source>
        <translation>试切前的图</translation>
    </message>
</context>
<context>
    <name>lobewise::CutModel</name>
    <message>
        <source>Map says</source>
        <translation>图的预测</translation>
    </message>
    <message>
        <source>The chance that this cut is stable, by the map on show.</source>
        <translation>按当前显示的图，此切削稳定的概率。</translation>
    </message>
    <message>
        <source>%1 stable</source>
        <translation>稳定概率 %1</translation>
    </message>
    <message>
        <source>Switch cut %1 on</source>
        <translation>启用切削 %1</translation>
    </message>
    <message>
        <source>Switch cut %1 off</source>
        <translation>关闭切削 %1</translation>
    </message>
    <message>
        <source>Said before</source>
        <translation>此前预测</translation>
    </message>
    <message>
        <source>The chance of a stable cut that Lobewise stated before this one was logged.</source>
        <translation>记录此切削之前 Lobewise 给出的稳定概率。</translation>
    </message>
</context>
<context>
    <name>lobewise::CutPlane</name>
    <message>
        <source>Spindle speed (rpm)</source>
        <translation>主轴转速 (r/min)</translation>
    </message>
    <message>
        <source>Depth of cut</source>
        <translation>切削深度</translation>
    </message>
    <message>
        <source>Your point</source>
        <translation>所选点</translation>
    </message>
    <message>
        <source>%1, other arc</source>
        <translation>%1，其他接触角</translation>
    </message>
    <message>
        <source>Production</source>
        <translation>生产</translation>
    </message>
    <message>
        <source>Best so far</source>
        <translation>目前最佳</translation>
    </message>
    <message>
        <source>Next test</source>
        <translation>下一次试切</translation>
    </message>
</context>
<context>
    <name>lobewise::CutterDialog</name>
    <message>
        <source>Choose a cutter</source>
        <translation>选择铣刀</translation>
    </message>
    <message>
        <source>Other numbers of teeth and uneven pitches, with the modes, the width and the feed per tooth of this job.</source>
        <translation>其他齿数和不等齿距，采用本任务的模态、切宽和每齿进给量。</translation>
    </message>
    <message>
        <source>Lowest speed</source>
        <translation>最低转速</translation>
    </message>
    <message>
        <source>Of those to choose from.</source>
        <translation>可选范围的界限。</translation>
    </message>
    <message>
        <source>Highest speed</source>
        <translation>最高转速</translation>
    </message>
    <message>
        <source>Pin the best</source>
        <translation>固定最佳曲线</translation>
    </message>
    <message>
        <source>More teeth leave less room for chips, which is not reckoned with.</source>
        <translation>齿数越多容屑空间越小，此处未予考虑。</translation>
    </message>
</context>
<context>
    <name>lobewise::Document</name>
    <message>
        <source>Log cut %1</source>
        <translation>记录切削 %1</translation>
    </message>
</context>
<context>
    <name>lobewise::EarSwitch</name>
    <message>
        <source>Keeps the microphone on, and offers a result after each cut. Hearing the chatter&apos;s frequency saves test cuts.</source>
        <translation>保持麦克风开启，并在每次切削后给出结果。听到颤振频率可减少试切。</translation>
    </message>
    <message>
        <source>Sound level</source>
        <translation>声级</translation>
    </message>
    <message>
        <source>Listening</source>
        <translation>正在监听</translation>
    </message>
    <message>
        <source>Listen to every cut</source>
        <translation>监听每次切削</translation>
    </message>
</context>
<context>
    <name>lobewise::EstimateDialog</name>
    <message>
        <source>Estimated modes</source>
        <translation>估计的模态</translation>
    </message>
    <message>
        <source>Use these modes</source>
        <translation>使用这些模态</translation>
    </message>
    <message>
        <source>These are estimates with wide priors. Test cuts narrow them.</source>
        <translation>这些是先验较宽的估计值。试切会使其收窄。</translation>
    </message>
</context>
<context>
    <name>lobewise::ExportDialog</name>
    <message>
        <source>Export plot</source>
        <translation>导出图形</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Resolution (dpi)</source>
        <translation>分辨率 (dpi)</translation>
    </message>
    <message>
        <source>Of a PNG image. PDF and SVG are sharp at any size.</source>
        <translation>用于 PNG 图像。PDF 和 SVG 在任何尺寸下都清晰。</translation>
    </message>
    <message>
        <source>Font size (pt)</source>
        <translation>字号 (pt)</translation>
    </message>
    <message>
        <source>Of the numbers on the axes. Lines and marks grow with it.</source>
        <translation>坐标轴数字的字号。线条和标记随之缩放。</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>彩色</translation>
    </message>
    <message>
        <source>Greyscale</source>
        <translation>灰度</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>图层</translation>
    </message>
    <message>
        <source>PNG image (*.png)</source>
        <translation>PNG 图像 (*.png)</translation>
    </message>
    <message>
        <source>PDF, vector (*.pdf)</source>
        <translation>PDF 矢量图 (*.pdf)</translation>
    </message>
    <message>
        <source>SVG, vector (*.svg)</source>
        <translation>SVG 矢量图 (*.svg)</translation>
    </message>
    <message>
        <source>The numbers as CSV (*.csv)</source>
        <translation>CSV 数据 (*.csv)</translation>
    </message>
    <message>
        <source>The plot was not exported.</source>
        <translation>图形未导出。</translation>
    </message>
    <message>
        <source>Made for</source>
        <translation>用途</translation>
    </message>
    <message>
        <source>Fills in the fields below. You can still change them.</source>
        <translation>填写下方各项，之后仍可修改。</translation>
    </message>
    <message>
        <source>One column of a journal</source>
        <translation>期刊单栏</translation>
    </message>
    <message>
        <source>Two columns</source>
        <translation>双栏</translation>
    </message>
    <message>
        <source>A slide</source>
        <translation>幻灯片</translation>
    </message>
    <message>
        <source>Your own size</source>
        <translation>自定义尺寸</translation>
    </message>
    <message>
        <source>Of the figure on the page.</source>
        <translation>图在页面上的尺寸。</translation>
    </message>
    <message>
        <source>Every figure reads in greyscale too.</source>
        <translation>所有图在灰度下同样可读。</translation>
    </message>
    <message>
        <source>Above the figure. Empty for none.</source>
        <translation>位于图的上方。不需要则留空。</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>坐标轴</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>标记</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>字体</translation>
    </message>
    <message>
        <source>A PDF holds it. An SVG only names it.</source>
        <translation>PDF 会嵌入字体，SVG 只记录名称。</translation>
    </message>
    <message>
        <source>Empty to keep the zoom, or else to fit the cuts and the limit.</source>
        <translation>留空则保持缩放，或适应切削点和极限。</translation>
    </message>
    <message>
        <source>Label of %1</source>
        <translation>%1 轴标签</translation>
    </message>
    <message>
        <source>Empty for none.</source>
        <translation>留空则不显示。</translation>
    </message>
    <message>
        <source>%1 from</source>
        <translation>%1 起点</translation>
    </message>
    <message>
        <source>%1 to</source>
        <translation>%1 终点</translation>
    </message>
    <message>
        <source>Marker size</source>
        <translation>标记大小</translation>
    </message>
    <message>
        <source>As a factor on the size that suits the figure.</source>
        <translation>相对于适合该图大小的倍数。</translation>
    </message>
    <message>
        <source>Cut numbers</source>
        <translation>切削编号</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>隐藏</translation>
    </message>
    <message>
        <source>Shown</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Each cut&apos;s place in the log, beside its mark.</source>
        <translation>在标记旁显示每次切削在记录中的序号。</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>图例</translation>
    </message>
    <message>
        <source>Below the plot</source>
        <translation>图下方</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>左上</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>右上</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>左下</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <translation>右下</translation>
    </message>
    <message>
        <source>Below the plot, or in one of its corners.</source>
        <translation>位于图下方或图内一角。</translation>
    </message>
    <message>
        <source>The numbers for MATLAB (*.mat)</source>
        <translation>供 MATLAB 使用的数据 (*.mat)</translation>
    </message>
    <message>
        <source>The numbers for Python (*.json)</source>
        <translation>供 Python 使用的数据 (*.json)</translation>
    </message>
</context>
<context>
    <name>lobewise::Figure</name>
    <message>
        <source>Out of date</source>
        <translation>已过时</translation>
    </message>
    <message>
        <source>Caption</source>
        <translation>副标题</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>图例</translation>
    </message>
    <message>
        <source>Before any cut</source>
        <translation>试切前</translation>
    </message>
    <message>
        <source>After 1 cut</source>
        <translation>1 次切削后</translation>
    </message>
    <message>
        <source>After %1 cuts</source>
        <translation>%1 次切削后</translation>
    </message>
    <message>
        <source>%1, learned model-free</source>
        <translation>%1，无模型学习</translation>
    </message>
    <message>
        <source>%1, separated at %2 rpm</source>
        <translation>%1，在 %2 r/min 处分步</translation>
    </message>
    <message>
        <source>%1, %2 solver, rough first picture</source>
        <translation>%1，%2 求解器，初步结果</translation>
    </message>
    <message>
        <source>%1, %2 solver</source>
        <translation>%1，%2 求解器</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>95 % stable</source>
        <translation>95&#xa0;% 稳定</translation>
    </message>
    <message>
        <source>50 % stable</source>
        <translation>50&#xa0;% 稳定</translation>
    </message>
    <message>
        <source>5 % stable</source>
        <translation>5&#xa0;% 稳定</translation>
    </message>
    <message>
        <source>Stability</source>
        <translation>稳定性</translation>
    </message>
    <message>
        <source>The chance that each speed and depth runs without chatter.</source>
        <translation>各转速和切深不发生颤振的概率。</translation>
    </message>
    <message>
        <source>Expected gain</source>
        <translation>期望增益</translation>
    </message>
    <message>
        <source>What a test would add to the best removal rate, times its chance of being stable.</source>
        <translation>一次试切能使最佳去除率增加多少，乘以其稳定概率。</translation>
    </message>
    <message>
        <source>Information</source>
        <translation>信息量</translation>
    </message>
    <message>
        <source>How much a test would teach.</source>
        <translation>一次试切能提供多少信息。</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Each uncertain value before the cuts (prior) and after them (posterior).</source>
        <translation>各不确定量在试切前（先验）和试切后（后验）的分布。</translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation>相关性</translation>
    </message>
    <message>
        <source>Which values the cuts cannot tell apart.</source>
        <translation>试切无法区分哪些量。</translation>
    </message>
    <message>
        <source>FRF</source>
        <translation>频响</translation>
    </message>
    <message>
        <source>The real and imaginary parts of the receptance, with samples and what was measured.</source>
        <translation>柔度的实部和虚部，含样本和实测曲线。</translation>
    </message>
</context>
<context>
    <name>lobewise::FixDialog</name>
    <message>
        <source>It chatters now</source>
        <translation>现在正在颤振</translation>
    </message>
    <message>
        <source>Describe the tool…</source>
        <translation>描述刀具…</translation>
    </message>
    <message>
        <source>With a job, each speed gets its chance, and the tries are saved.</source>
        <translation>有了作业，每个转速都有其概率，尝试也会保存。</translation>
    </message>
    <message>
        <source>Recording…</source>
        <translation>录音…</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>打开录音</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>听声</translation>
    </message>
    <message>
        <source>Find speeds</source>
        <translation>查找转速</translation>
    </message>
    <message>
        <source>The microphone has stopped. Check its plug, or type the frequency.</source>
        <translation>麦克风已停止。请检查插头，或输入频率。</translation>
    </message>
    <message>
        <source>Press Listen while it chatters, or type the chatter&apos;s frequency and press Find speeds.</source>
        <translation>颤振时按“听声”，或输入颤振频率并按“查找转速”。</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>转速</translation>
    </message>
    <message>
        <source>As it was programmed.</source>
        <translation>按编程值。</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>切深</translation>
    </message>
    <message>
        <source>The depth of cut; in milling, along the tool.</source>
        <translation>切削深度；铣削时沿刀具轴向。</translation>
    </message>
    <message>
        <source>Flutes</source>
        <translation>刃数</translation>
    </message>
    <message>
        <source>Or inserts.</source>
        <translation>或刀片数。</translation>
    </message>
    <message>
        <source>Chatter frequency (Hz)</source>
        <translation>颤振频率 (Hz)</translation>
    </message>
    <message>
        <source>Of the cut that is running now. Listening finds it.</source>
        <translation>当前切削的频率。监听可以测出。</translation>
    </message>
    <message>
        <source>Feed</source>
        <translation>进给</translation>
    </message>
    <message>
        <source>As it was programmed. It may be left empty.</source>
        <translation>按编程值。可以留空。</translation>
    </message>
    <message>
        <source>Process</source>
        <translation>工艺</translation>
    </message>
    <message>
        <source>Milling</source>
        <translation>铣削</translation>
    </message>
    <message>
        <source>Turning</source>
        <translation>车削</translation>
    </message>
    <message>
        <source>A lathe&apos;s feed follows its spindle.</source>
        <translation>车床的进给随主轴变化。</translation>
    </message>
    <message>
        <source>It runs quietly now</source>
        <translation>现在运行平稳</translation>
    </message>
    <message>
        <source>Listening for three seconds. Keep the tool cutting.</source>
        <translation>监听三秒。请保持刀具切削。</translation>
    </message>
    <message>
        <source>chance %1</source>
        <translation>概率 %1</translation>
    </message>
    <message>
        <source>Overrides: spindle %1 %, feed %2 %</source>
        <translation>倍率：主轴 %1 %，进给 %2 %</translation>
    </message>
    <message>
        <source>It still chatters</source>
        <translation>仍在颤振</translation>
    </message>
    <message>
        <source>Run the marked speed at the same depth and width, and say how it went. If it chatters, Listen gives a better next try.</source>
        <translation>以相同的切深和切宽运行标记的转速，并告知结果。若仍颤振，“听声”可给出更好的下一次尝试。</translation>
    </message>
</context>
<context>
    <name>lobewise::FlexureDialog</name>
    <message>
        <source>Estimate a flexure&apos;s mode</source>
        <translation>估计柔性平台的模态</translation>
    </message>
    <message>
        <source>For a workpiece on a platform that stands on two parallel leaves.</source>
        <translation>适用于装在两片平行簧片所支撑平台上的工件。</translation>
    </message>
    <message>
        <source>Leaf length</source>
        <translation>簧片长度</translation>
    </message>
    <message>
        <source>Between the clamps.</source>
        <translation>两端夹持处之间。</translation>
    </message>
    <message>
        <source>Leaf width</source>
        <translation>簧片宽度</translation>
    </message>
    <message>
        <source>Leaf thickness</source>
        <translation>簧片厚度</translation>
    </message>
    <message>
        <source>Modulus (GPa)</source>
        <translation>弹性模量 (GPa)</translation>
    </message>
    <message>
        <source>Density (kg/m³)</source>
        <translation>密度 (kg/m³)</translation>
    </message>
    <message>
        <source>Carried mass (kg)</source>
        <translation>承载质量 (kg)</translation>
    </message>
    <message>
        <source>The platform and the workpiece.</source>
        <translation>平台加工件。</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>x is the direction of the feed.</source>
        <translation>x 为进给方向。</translation>
    </message>
    <message>
        <source>Along the clamps.</source>
        <translation>沿夹持边的方向。</translation>
    </message>
    <message>
        <source>It matters most: measure it.</source>
        <translation>它影响最大：请实测。</translation>
    </message>
    <message>
        <source>How stiff the material of the leaves is: 200 for steel, 70 for aluminium.</source>
        <translation>簧片材料的刚性：钢为 200，铝为 70。</translation>
    </message>
    <message>
        <source>Of the leaves: 7800 for steel, 2700 for aluminium.</source>
        <translation>簧片的密度：钢为 7800，铝为 2700。</translation>
    </message>
</context>
<context>
    <name>lobewise::FrfDialog</name>
    <message>
        <source>Import a tap test</source>
        <translation>导入锤击试验</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>数据列</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Real, imaginary</source>
        <translation>实部、虚部</translation>
    </message>
    <message>
        <source>Magnitude, phase</source>
        <translation>幅值、相位</translation>
    </message>
    <message>
        <source>Force, response</source>
        <translation>力、响应</translation>
    </message>
    <message>
        <source>What plain columns hold after the frequency or the time.</source>
        <translation>频率或时间之后各列的内容。</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>From (Hz)</source>
        <translation>起始 (Hz)</translation>
    </message>
    <message>
        <source>To (Hz)</source>
        <translation>终止 (Hz)</translation>
    </message>
    <message>
        <source>Peaks (Hz)</source>
        <translation>峰值 (Hz)</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Fitted modes</source>
        <translation>拟合的模态</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>拟合</translation>
    </message>
    <message>
        <source>Use these modes</source>
        <translation>使用这些模态</translation>
    </message>
    <message>
        <source>Damping ratio</source>
        <translation>阻尼比</translation>
    </message>
    <message>
        <source>The modes become priors, widened because a turning spindle differs from a standing one.</source>
        <translation>这些模态将作为先验，并适当放宽，因为旋转的主轴与静止时不同。</translation>
    </message>
    <message>
        <source>The file holds several. Each has its own place and band.</source>
        <translation>文件中有多条曲线，各有自己的位置和频带。</translation>
    </message>
    <message>
        <source>The lowest frequency to look at. Empty for all.</source>
        <translation>要考虑的最低频率。留空为不限。</translation>
    </message>
    <message>
        <source>The highest frequency to look at. Empty for all.</source>
        <translation>要考虑的最高频率。留空为不限。</translation>
    </message>
    <message>
        <source>Where to fit modes, with semicolons between. A click on the plot adds one.</source>
        <translation>在哪些频率拟合模态，用分号分隔。单击图形可添加一个。</translation>
    </message>
    <message>
        <source>Hammer</source>
        <translation>力锤</translation>
    </message>
    <message>
        <source>The channel of the force.</source>
        <translation>力的通道。</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>响应</translation>
    </message>
    <message>
        <source>The channel of the sensor that points along the hit.</source>
        <translation>沿锤击方向的传感器通道。</translation>
    </message>
    <message>
        <source>Sensitivity, hammer</source>
        <translation>力锤灵敏度</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>灵敏度</translation>
    </message>
    <message>
        <source>Click a peak to add a mode there, or a mode to take it away</source>
        <translation>点击峰值可添加模态，点击模态可将其移除</translation>
    </message>
    <message>
        <source>Fit the tap test again</source>
        <translation>重新拟合锤击试验</translation>
    </message>
    <message>
        <source>Lobes of curve and fit</source>
        <translation>曲线与拟合的叶瓣</translation>
    </message>
    <message>
        <source>The fit misses the curve by %1 %. Its limits are usually %2 times those of the curve, and at 19 speeds in 20 under %3 times.</source>
        <translation>拟合与曲线相差 %1 %。其极限通常是曲线的 %2 倍，95 % 的转速下低于 %3 倍。</translation>
    </message>
</context>
<context>
    <name>lobewise::FullView</name>
    <message>
        <source>Cuts</source>
        <translation>切削</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>模态</translation>
    </message>
    <message>
        <source>Priors, limits and the range follow from the job.</source>
        <translation>先验、限制和范围由作业得出。</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>更改…</translation>
    </message>
    <message>
        <source>Tests and production cuts may then differ in those too, and not only in speed and depth.</source>
        <translation>这样试切和生产切削除转速和切深外，这些也可以不同。</translation>
    </message>
    <message>
        <source>Vary the width and the feed</source>
        <translation>改变切宽和进给</translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation>相关性</translation>
    </message>
    <message>
        <source>With its solver, likelihood and sampler, wherever the Learn menu has the default. Lobewise&apos;s own are more careful.</source>
        <translation>在“学习”菜单为默认值之处，采用论文的求解器、似然和采样器。Lobewise 自己的设置更谨慎。</translation>
    </message>
    <message>
        <source>As learned</source>
        <translation>学习后</translation>
    </message>
    <message>
        <source>As entered</source>
        <translation>输入值</translation>
    </message>
    <message>
        <source>For the lobes, the signals, the FRF, the modes and the force coefficients.</source>
        <translation>作用于叶瓣、信号、频响、模态和切削力系数。</translation>
    </message>
    <message>
        <source>After %1.</source>
        <translation>依据 %1。</translation>
    </message>
    <message>
        <source>Learn as in the paper</source>
        <translation>按论文方法学习</translation>
    </message>
    <message>
        <source>The shop&apos;s other jobs that this one learns from.</source>
        <translation>此作业所学习的车间其他作业。</translation>
    </message>
    <message>
        <source>Memory…</source>
        <translation>记忆…</translation>
    </message>
</context>
<context>
    <name>lobewise::GcodeDialog</name>
    <message>
        <source>Same block as last time</source>
        <translation>沿用上次的毛坯</translation>
    </message>
    <message>
        <source>Steps over from the pass that you saved last. Use it only if that pass has run.</source>
        <translation>从上次保存的走刀处横移。仅在那一刀已运行后使用。</translation>
    </message>
    <message>
        <source>Show the program</source>
        <translation>显示程序</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Next test</source>
        <translation>下一次试切</translation>
    </message>
    <message>
        <source>Production</source>
        <translation>生产</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>切削</translation>
    </message>
    <message>
        <source>The next test, one of its alternatives, or the production cut.</source>
        <translation>下一次试切、其备选之一，或生产切削。</translation>
    </message>
    <message>
        <source>Stock length</source>
        <translation>毛坯长度</translation>
    </message>
    <message>
        <source>Along X. Measure it: the tool lifts just past its end.</source>
        <translation>沿 X 方向。请实测：刀具刚过末端就抬起。</translation>
    </message>
    <message>
        <source>Tool number</source>
        <translation>刀号</translation>
    </message>
    <message>
        <source>Of the tool in the machine, and of its length offset.</source>
        <translation>机床中的刀号，也是其长度补偿号。</translation>
    </message>
    <message>
        <source>Clearance</source>
        <translation>安全高度</translation>
    </message>
    <message>
        <source>The height of rapid moves above the stock. It must clear the clamps.</source>
        <translation>快速移动高出毛坯的距离，必须高于夹具。</translation>
    </message>
    <message>
        <source>Cut back</source>
        <translation>已切去</translation>
    </message>
    <message>
        <source>How far earlier passes have moved the edge from Y 0.</source>
        <translation>之前的走刀已使边缘离开 Y 0 多远。</translation>
    </message>
    <message>
        <source>To a depth of</source>
        <translation>已切深度</translation>
    </message>
    <message>
        <source>How deep the shallowest of those passes was.</source>
        <translation>那些走刀中最浅一刀的深度。</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>数控系统</translation>
    </message>
    <message>
        <source>The dialect of G-code that the machine reads.</source>
        <translation>机床所用的 G 代码格式。</translation>
    </message>
    <message>
        <source>Program in</source>
        <translation>程序单位</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>毫米</translation>
    </message>
    <message>
        <source>inch</source>
        <translation>英寸</translation>
    </message>
    <message>
        <source>As the control is set.</source>
        <translation>与数控系统的设置一致。</translation>
    </message>
    <message>
        <source>Work offset</source>
        <translation>工件坐标系</translation>
    </message>
    <message>
        <source>The one that you set on the marked corner.</source>
        <translation>您设在所标角点上的那个坐标系。</translation>
    </message>
    <message>
        <source>Coolant</source>
        <translation>冷却</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Flood</source>
        <translation>浇注</translation>
    </message>
    <message>
        <source>Mist</source>
        <translation>喷雾</translation>
    </message>
    <message>
        <source>As in production.</source>
        <translation>与生产时相同。</translation>
    </message>
    <message>
        <source>Program number</source>
        <translation>程序号</translation>
    </message>
    <message>
        <source>For Fanuc and Haas. Take one that the control does not have yet.</source>
        <translation>用于 Fanuc 和 Haas。请用系统中还没有的号。</translation>
    </message>
    <message>
        <source>Spin-up (s)</source>
        <translation>升速等待 (s)</translation>
    </message>
    <message>
        <source>How long the program waits for the spindle to reach its speed.</source>
        <translation>程序等待主轴达到转速的时间。</translation>
    </message>
    <message>
        <source>fresh edge</source>
        <translation>新的边</translation>
    </message>
    <message>
        <source>The program</source>
        <translation>程序</translation>
    </message>
    <message>
        <source>Not proved on your machine: run it first above the stock, in single block.</source>
        <translation>未在您的机床上验证：请先在毛坯上方单段空运行。</translation>
    </message>
    <message>
        <source>G-code</source>
        <translation>G 代码</translation>
    </message>
    <message>
        <source>Your own cut</source>
        <translation>自选切削</translation>
    </message>
    <message>
        <source>The cut as G-code</source>
        <translation>切削的 G 代码</translation>
    </message>
</context>
<context>
    <name>lobewise::HandsFree</name>
    <message>
        <source>The microphone has stopped. Check its plug, and switch listening on again.</source>
        <translation>麦克风已停止。请检查插头，然后重新开启监听。</translation>
    </message>
    <message>
        <source>Listening. Run the cut. Hearing the chatter&apos;s frequency saves test cuts. No sound is stored.</source>
        <translation>正在监听。请运行切削。听到颤振频率可减少试切。不会保存声音。</translation>
    </message>
    <message>
        <source>The microphone is muted, so nothing is heard.</source>
        <translation>麦克风已静音，因此听不到声音。</translation>
    </message>
    <message>
        <source>Too loud: move the microphone away.</source>
        <translation>声音太大：请把麦克风移远。</translation>
    </message>
    <message>
        <source>CHATTER, at %1 Hz. Stop the feed.</source>
        <translation>颤振，%1 Hz。请停止进给。</translation>
    </message>
    <message>
        <source>It is not clear how that cut went. Press what you heard.</source>
        <translation>无法确定这次切削的情况。请按您听到的结果。</translation>
    </message>
    <message>
        <source>It sounded stable.</source>
        <translation>听起来稳定。</translation>
    </message>
    <message>
        <source>It sounded marginal.</source>
        <translation>听起来处于临界状态。</translation>
    </message>
    <message>
        <source>It sounded like chatter.</source>
        <translation>听起来是颤振。</translation>
    </message>
    <message>
        <source>Chatter at %1 Hz.</source>
        <translation>颤振频率 %1 Hz。</translation>
    </message>
    <message>
        <source>The spindle ran at %1 rpm.</source>
        <translation>主轴转速为 %1 r/min。</translation>
    </message>
    <message>
        <source>Press %1 if you agree.</source>
        <translation>若同意，请按“%1”。</translation>
    </message>
</context>
<context>
    <name>lobewise::HeardCutsDialog</name>
    <message>
        <source>Log the cuts that were heard</source>
        <translation>记录听到的切削</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>转速</translation>
    </message>
    <message>
        <source>As it was programmed. A cut that is heard at another speed is listed with that one.</source>
        <translation>按编程值。以其他转速听到的切削按该转速列出。</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>切深</translation>
    </message>
    <message>
        <source>Of every cut that has none of its own in the list.</source>
        <translation>用于列表中没有单独切深的每次切削。</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>录音</translation>
    </message>
    <message>
        <source>Heard</source>
        <translation>听到的结果</translation>
    </message>
    <message>
        <source>Log as</source>
        <translation>记录为</translation>
    </message>
    <message>
        <source>Log these cuts</source>
        <translation>记录这些切削</translation>
    </message>
    <message>
        <source>Stable, if it ran at this speed</source>
        <translation>若按此转速运行则稳定</translation>
    </message>
    <message>
        <source>Not clear</source>
        <translation>不确定</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>略过</translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>Check each cut&apos;s speed and result, and type its depth where that differs.</source>
        <translation>请核对每次切削的转速和结果，切深不同时请输入。</translation>
    </message>
</context>
<context>
    <name>lobewise::HelpWindow</name>
    <message>
        <source>Manual</source>
        <translation>手册（英文）</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目录</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
</context>
<context>
    <name>lobewise::Importers</name>
    <message>
        <source>Nothing was imported.</source>
        <translation>未导入任何内容。</translation>
    </message>
    <message>
        <source>Import &amp;cuts…</source>
        <translation>导入切削记录(&amp;C)…</translation>
    </message>
    <message>
        <source>Import a &amp;modal table…</source>
        <translation>导入模态表(&amp;M)…</translation>
    </message>
    <message>
        <source>Paste a ta&amp;ble…</source>
        <translation>粘贴表格(&amp;B)…</translation>
    </message>
    <message>
        <source>Import a &amp;tap test…</source>
        <translation>导入锤击试验(&amp;T)…</translation>
    </message>
    <message>
        <source>Import a tap test</source>
        <translation>导入锤击试验</translation>
    </message>
    <message>
        <source>&amp;Listen to a cut…</source>
        <translation>听切削声(&amp;L)…</translation>
    </message>
    <message>
        <source>Mate&amp;rials…</source>
        <translation>材料(&amp;R)…</translation>
    </message>
    <message>
        <source>Import a table</source>
        <translation>导入表格</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>This project is learned without a model. Add one from the Edit menu first.</source>
        <translation>此项目采用无模型学习。请先从“编辑”菜单添加模型。</translation>
    </message>
    <message>
        <source>Start or open a job first, and then drop %1 on it.</source>
        <translation>请先新建或打开作业，再把 %1 拖到上面。</translation>
    </message>
    <message>
        <source>%1 is a library of tools. Choose New job, and press From CAM under the tools.</source>
        <translation>%1 是刀具库。请选择新建作业，并点击刀具下方的“来自 CAM”。</translation>
    </message>
    <message>
        <source>Fit the tap test a&amp;gain…</source>
        <translation>重新拟合锤击试验(&amp;G)…</translation>
    </message>
</context>
<context>
    <name>lobewise::JobEdits</name>
    <message>
        <source>The job was not changed.</source>
        <translation>作业未更改。</translation>
    </message>
    <message>
        <source>What was cut or measured so far holds for one tool, stick-out and material. Is this a new job?</source>
        <translation>已有的切削和测量只适用于同一刀具、悬伸长度和材料。这是一项新作业吗？</translation>
    </message>
    <message>
        <source>A new job starts without cuts, and keeps the measurements that still hold. A correction keeps everything: choose it if the old value was wrong.</source>
        <translation>新作业不带切削记录，只保留仍然有效的测量。更正则保留全部内容：若原来的数值有误，请选更正。</translation>
    </message>
    <message>
        <source>Begin a new job</source>
        <translation>开始新作业</translation>
    </message>
    <message>
        <source>Correct this job</source>
        <translation>更正此作业</translation>
    </message>
</context>
<context>
    <name>lobewise::JobHeader</name>
    <message>
        <source>New project</source>
        <translation>新项目</translation>
    </message>
</context>
<context>
    <name>lobewise::JobPages</name>
    <message>
        <source>Tool</source>
        <translation>刀具</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>机床</translation>
    </message>
    <message>
        <source>Feed, speeds and deflection</source>
        <translation>进给、转速和让刀量</translation>
    </message>
    <message>
        <source>Feed and speeds…</source>
        <translation>进给和转速…</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>As you call it in the shop.</source>
        <translation>车间里对它的叫法。</translation>
    </message>
    <message>
        <source>Name (optional)</source>
        <translation>名称（可选）</translation>
    </message>
    <message>
        <source>%1, %2 out</source>
        <translation>%1，悬伸 %2</translation>
    </message>
    <message>
        <source>From CAM…</source>
        <translation>来自 CAM…</translation>
    </message>
    <message>
        <source>I have measured this stick-out</source>
        <translation>我已实测此悬伸长度</translation>
    </message>
    <message>
        <source>From a tool library of Fusion, FreeCAD or LinuxCNC.</source>
        <translation>来自 Fusion、FreeCAD 或 LinuxCNC 的刀具库。</translation>
    </message>
</context>
<context>
    <name>lobewise::JobSetupDialog</name>
    <message>
        <source>Change the job</source>
        <translation>更改作业</translation>
    </message>
    <message>
        <source>New job</source>
        <translation>新建作业</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>毫米</translation>
    </message>
    <message>
        <source>inch</source>
        <translation>英寸</translation>
    </message>
    <message>
        <source>A tap test is a file from striking the tool with a measuring hammer. You need none: without it, a few more test cuts find the same.</source>
        <translation>锤击试验数据是用力锤敲击刀具得到的文件。没有也可以：多做几次试切就能得到同样的结果。</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Use these answers</source>
        <translation>使用这些设置</translation>
    </message>
    <message>
        <source>Find the first cut</source>
        <translation>给出第一次切削</translation>
    </message>
    <message>
        <source>Press again to go on.</source>
        <translation>再按一次以继续。</translation>
    </message>
    <message>
        <source>Import a tap test</source>
        <translation>导入锤击试验</translation>
    </message>
    <message>
        <source>I have a tap test</source>
        <translation>我有锤击试验数据</translation>
    </message>
</context>
<context>
    <name>lobewise::Keypad</name>
    <message>
        <source>What did you run?</source>
        <translation>实际用的是什么参数？</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>切深</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>切宽</translation>
    </message>
    <message>
        <source>Feed</source>
        <translation>进给</translation>
    </message>
    <message>
        <source>Feed per tooth</source>
        <translation>每齿进给</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>确定</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>转速</translation>
    </message>
    <message>
        <source>As it was programmed.</source>
        <translation>编程时的值。</translation>
    </message>
    <message>
        <source>The depth of cut; in milling, along the tool.</source>
        <translation>切削深度；铣削时沿刀具轴向。</translation>
    </message>
    <message>
        <source>The step-over. For a slot, the diameter.</source>
        <translation>侧吃刀量。满槽铣时等于直径。</translation>
    </message>
    <message>
        <source>Until you type one, it follows the speed.</source>
        <translation>在您输入之前，它随转速变化。</translation>
    </message>
    <message>
        <source>Correct cut %1</source>
        <translation>更正切削 %1</translation>
    </message>
    <message>
        <source>Cut %1 is logged as: %2</source>
        <translation>切削 %1 记录为：%2</translation>
    </message>
    <message>
        <source>Strike it out</source>
        <translation>划掉</translation>
    </message>
    <message>
        <source>Put it back</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>A cut that is struck out stays in the list, and counts for nothing.</source>
        <translation>划掉的切削仍留在列表中，但不计入。</translation>
    </message>
    <message>
        <source>Chatter frequency (Hz)</source>
        <translation>颤振频率 (Hz)</translation>
    </message>
    <message>
        <source>If you know it. It saves test cuts.</source>
        <translation>如果已知。可减少试切。</translation>
    </message>
</context>
<context>
    <name>lobewise::LearnMenu</name>
    <message>
        <source>&amp;Learn</source>
        <translation>学习(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Goal of the next cut</source>
        <translation>下一次切削的目标(&amp;G)</translation>
    </message>
    <message>
        <source>L&amp;earner</source>
        <translation>学习方法(&amp;E)</translation>
    </message>
    <message>
        <source>S&amp;ampler</source>
        <translation>采样方法(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Solver</source>
        <translation>求解器(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Likelihood</source>
        <translation>似然(&amp;L)</translation>
    </message>
    <message>
        <source>The map library is not in use. %1</source>
        <translation>图库未被使用。%1</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>Highest &amp;chance of chatter</source>
        <translation>最高颤振概率(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Build a map library…</source>
        <translation>生成图库(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Open a map library…</source>
        <translation>打开图库(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a map library</source>
        <translation>打开图库</translation>
    </message>
    <message>
        <source>The library was not opened.</source>
        <translation>图库未打开。</translation>
    </message>
    <message>
        <source>&amp;Close the map library</source>
        <translation>关闭图库(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation>切宽(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Feed</source>
        <translation>进给(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Direction</source>
        <translation>方向(&amp;D)</translation>
    </message>
    <message>
        <source>Change what may vary</source>
        <translation>更改可变项</translation>
    </message>
    <message>
        <source>Change the risk</source>
        <translation>更改风险</translation>
    </message>
    <message>
        <source>Change the goal</source>
        <translation>更改目标</translation>
    </message>
    <message>
        <source>As usual: 60 % in a job, 10 % with poles</source>
        <translation>默认：作业中 60 %，有极点时 10 %</translation>
    </message>
    <message>
        <source>&amp;Vary the width and the feed</source>
        <translation>改变切宽和进给(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;What may vary</source>
        <translation>可变项(&amp;W)</translation>
    </message>
</context>
<context>
    <name>lobewise::LibraryDialog</name>
    <message>
        <source>Build a map library</source>
        <translation>生成图库</translation>
    </message>
    <message>
        <source>A library holds the stability map of every combination of a few values of each uncertain parameter. After that, learning takes no solver. If you close this dialog, building the same file again goes on where it stopped.</source>
        <translation>图库保存各不确定参数取若干值的每种组合的稳定性图。之后学习时无需再求解。关闭此对话框后，再次生成同一文件时会从中断处继续。</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>求解器</translation>
    </message>
    <message>
        <source>Values of each parameter</source>
        <translation>每个参数的取值个数</translation>
    </message>
    <message>
        <source>Speeds (rpm)</source>
        <translation>转速 (r/min)</translation>
    </message>
    <message>
        <source>those of the map, or such as 200:1200:50,1500:20000:250</source>
        <translation>与图相同，或如 200:1200:50,1500:20000:250</translation>
    </message>
    <message>
        <source>Build…</source>
        <translation>生成…</translation>
    </message>
    <message>
        <source>%1 maps: roughly %2 MB, and %3 on this computer.</source>
        <translation>%1 张图：约 %2 MB，在本机上约需 %3。</translation>
    </message>
    <message>
        <source>maps</source>
        <translation>图库</translation>
    </message>
    <message>
        <source>Map libraries (*.lobelib)</source>
        <translation>图库 (*.lobelib)</translation>
    </message>
    <message>
        <source>The first sees most, and the last is fastest.</source>
        <translation>第一个最全面，最后一个最快。</translation>
    </message>
    <message>
        <source>More are finer, and the time grows with their number to the power of the parameters.</source>
        <translation>越多越精细，耗时按其个数的参数个数次方增长。</translation>
    </message>
    <message>
        <source>The speeds to work maps out at: numbers, or first:last:step.</source>
        <translation>要计算的转速：数字，或 起点:终点:步长。</translation>
    </message>
</context>
<context>
    <name>lobewise::ListenDialog</name>
    <message>
        <source>Listen to a cut</source>
        <translation>听切削声</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>判据</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Peak ratio above 0.5</source>
        <translation>峰值比大于 0.5</translation>
    </message>
    <message>
        <source>Once-per-tooth metric</source>
        <translation>每齿采样指标</translation>
    </message>
    <message>
        <source>The last two are the published rules. The metric needs a displacement.</source>
        <translation>后两项为文献中的判据。该指标需要位移信号。</translation>
    </message>
    <message>
        <source>Threshold (µm)</source>
        <translation>阈值 (µm)</translation>
    </message>
    <message>
        <source>It sounds stable.</source>
        <translation>听起来稳定。</translation>
    </message>
    <message>
        <source>It sounds marginal.</source>
        <translation>听起来处于临界。</translation>
    </message>
    <message>
        <source>It sounds like chatter.</source>
        <translation>听起来是颤振。</translation>
    </message>
    <message>
        <source>No cut was heard.</source>
        <translation>没有听到切削。</translation>
    </message>
    <message>
        <source>It is not clear.</source>
        <translation>无法判断。</translation>
    </message>
    <message>
        <source>Press the result that you agree with, to log the cut.</source>
        <translation>按下您认可的结果，以记录此切削。</translation>
    </message>
    <message>
        <source>Chatter at %1 Hz.</source>
        <translation>颤振频率 %1 Hz。</translation>
    </message>
    <message>
        <source>The spindle ran at %1 rpm.</source>
        <translation>主轴转速为 %1 r/min。</translation>
    </message>
    <message>
        <source>Metric: %1 µm.</source>
        <translation>指标：%1 µm。</translation>
    </message>
    <message>
        <source>A cut whose motion changes by more than this from tooth to tooth counts as chatter.</source>
        <translation>相邻刀齿间位移变化超过此值的切削视为颤振。</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>参考</translation>
    </message>
    <message>
        <source>The job&apos;s stable cuts</source>
        <translation>此作业的稳定切削</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>A recording…</source>
        <translation>一段录音…</translation>
    </message>
    <message>
        <source>A stable cut with the same set-up, sensor and gain, to judge this one against. The job keeps the sound of each cut that is logged here.</source>
        <translation>装夹、传感器和增益都相同的一次稳定切削，用来对照判断本次切削。作业会保存在此记录的每次切削的声音。</translation>
    </message>
    <message>
        <source>Its speed</source>
        <translation>其转速</translation>
    </message>
    <message>
        <source>Of the reference. Empty if it is the same.</source>
        <translation>参考录音的转速。相同则留空。</translation>
    </message>
    <message>
        <source>Open a recording of a stable cut</source>
        <translation>打开稳定切削的录音</translation>
    </message>
    <message>
        <source>Level against cut %1, which was stable: %2 dB.</source>
        <translation>相对于稳定的切削 %1 的电平：%2 dB。</translation>
    </message>
    <message>
        <source>Level against the reference: %1 dB.</source>
        <translation>相对于参考录音的电平：%1 dB。</translation>
    </message>
    <message>
        <source>List its %1 cuts…</source>
        <translation>列出其中的 %1 次切削…</translation>
    </message>
    <message>
        <source>%1 logs the cut at that speed.</source>
        <translation>“%1”会按该转速记录切削。</translation>
    </message>
</context>
<context>
    <name>lobewise::LoadGauges</name>
    <message>
        <source>The load on the high side of what is likely, against the limit.</source>
        <translation>偏高估计的负载与限制的对比。</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>功率</translation>
    </message>
    <message>
        <source>Torque</source>
        <translation>扭矩</translation>
    </message>
    <message>
        <source>Tool stress</source>
        <translation>刀具应力</translation>
    </message>
    <message>
        <source>Deflection</source>
        <translation>让刀量</translation>
    </message>
</context>
<context>
    <name>lobewise::LobesFigure</name>
    <message>
        <source>Zero-order lobes straight from the measured FRF</source>
        <translation>直接由实测频响函数得到的零阶叶瓣图</translation>
    </message>
    <message>
        <source>Values as entered, without uncertainty or learning; %1 solver</source>
        <translation>按输入值，不含不确定度和学习；%1 求解器</translation>
    </message>
    <message>
        <source>Chatter region</source>
        <translation>颤振区</translation>
    </message>
    <message>
        <source>Stability limit</source>
        <translation>稳定性极限</translation>
    </message>
    <message>
        <source>From the measurement</source>
        <translation>由实测得出</translation>
    </message>
    <message>
        <source>From the fitted modes</source>
        <translation>由拟合模态得出</translation>
    </message>
    <message>
        <source>Before any cut</source>
        <translation>试切前</translation>
    </message>
    <message>
        <source>As learned from 1 cut</source>
        <translation>由 1 次切削学得</translation>
    </message>
    <message>
        <source>As learned from %1 cuts</source>
        <translation>由 %1 次切削学得</translation>
    </message>
    <message>
        <source>5 to 95 % band</source>
        <translation>5 至 95 % 区间</translation>
    </message>
    <message>
        <source>Median limit</source>
        <translation>极限中位数</translation>
    </message>
</context>
<context>
    <name>lobewise::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Export plot…</source>
        <translation>导出图形(&amp;E)…</translation>
    </message>
    <message>
        <source>Export &amp;FRF…</source>
        <translation>导出频响函数(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>Copy &amp;plot</source>
        <translation>复制图形(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>测量(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;About Lobewise</source>
        <translation>关于 Lobewise(&amp;A)</translation>
    </message>
    <message>
        <source>Lobewise %1 finds chatter-free speeds and depths in a few test cuts.

It is free software under the GNU GPL, version 3 or later, and comes with no warranty. Its translations are model-translated.</source>
        <translation>Lobewise %1 通过少量试切找到无颤振的转速和切深。

本程序是遵循 GNU GPL 第 3 版或更高版本的自由软件，不提供任何担保。译文由语言模型翻译。</translation>
    </message>
    <message>
        <source>The cut was not logged.</source>
        <translation>切削未记录。</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>新项目</translation>
    </message>
    <message>
        <source>Start pa&amp;ge</source>
        <translation>起始页(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;New job…</source>
        <translation>新建作业(&amp;N)…</translation>
    </message>
    <message>
        <source>Change the &amp;job…</source>
        <translation>更改作业(&amp;J)…</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>手册（英文）(&amp;M)</translation>
    </message>
    <message>
        <source>Jobs open in</source>
        <translation>作业打开于</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>主题</translation>
    </message>
    <message>
        <source>Log a cut</source>
        <translation>记录切削</translation>
    </message>
    <message>
        <source>Shop&apos;s &amp;book…</source>
        <translation>车间手册(&amp;B)…</translation>
    </message>
    <message>
        <source>What the shop re&amp;members…</source>
        <translation>车间的记忆(&amp;M)…</translation>
    </message>
    <message>
        <source>Chec&amp;k a program…</source>
        <translation>检查程序(&amp;K)…</translation>
    </message>
    <message>
        <source>Check a program</source>
        <translation>检查程序</translation>
    </message>
</context>
<context>
    <name>lobewise::MapFigure</name>
    <message>
        <source>Chance of a stable cut (%)</source>
        <translation>稳定概率 (%)</translation>
    </message>
    <message>
        <source>Fall in the map&apos;s uncertainty</source>
        <translation>图的不确定度降幅</translation>
    </message>
    <message>
        <source>Information on the parameters (bits)</source>
        <translation>关于参数的信息量（比特）</translation>
    </message>
    <message>
        <source>Expected gain</source>
        <translation>期望增益</translation>
    </message>
    <message>
        <source>Expected gain (1000 rpm × mm)</source>
        <translation>期望增益 (1000 r/min × mm)</translation>
    </message>
    <message>
        <source>Beyond the limits</source>
        <translation>超出限制</translation>
    </message>
</context>
<context>
    <name>lobewise::MaterialsDialog</name>
    <message>
        <source>Materials</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>Your table of materials. Changes are kept for all projects. A cell may hold a prior, such as 734 ± 83.</source>
        <translation>您的材料表。更改对所有项目有效。单元格可以填写先验，如 734 ± 83。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Chip exponent</source>
        <translation>切屑厚度指数</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>Use this material</source>
        <translation>使用此材料</translation>
    </message>
    <message>
        <source>Add the project&apos;s</source>
        <translation>添加本项目的材料</translation>
    </message>
    <message>
        <source>New material</source>
        <translation>新材料</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Add the built-in ones</source>
        <translation>添加内置材料</translation>
    </message>
    <message>
        <source>%1. Source: %2</source>
        <translation>%1。来源：%2</translation>
    </message>
    <message>
        <source>Speed from (m/min)</source>
        <translation>切削速度从 (m/min)</translation>
    </message>
    <message>
        <source>Speed to (m/min)</source>
        <translation>切削速度到 (m/min)</translation>
    </message>
    <message>
        <source>Chip load (% of diameter)</source>
        <translation>每齿进给（直径的 %）</translation>
    </message>
</context>
<context>
    <name>lobewise::MemoryDialog</name>
    <message>
        <source>What the shop remembers</source>
        <translation>车间的记忆</translation>
    </message>
    <message>
        <source>This job learns from these. Clear a box to leave one out. If they are wrong, its own cuts will soon outvote them.</source>
        <translation>此作业从以下作业中学习。取消勾选即可排除。若它们有误，本作业自己的切削很快会将其推翻。</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>作业</translation>
    </message>
    <message>
        <source>In common</source>
        <translation>共同点</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>切削</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Take in newer evidence</source>
        <translation>采用更新的数据</translation>
    </message>
    <message>
        <source>Forget this job</source>
        <translation>忘记此作业</translation>
    </message>
    <message>
        <source>No job will learn from the one that is chosen. The shop&apos;s book takes that back.</source>
        <translation>任何作业都不会再从所选作业中学习。可在车间手册中撤销。</translation>
    </message>
    <message>
        <source>This machine was rebuilt</source>
        <translation>此机床已大修</translation>
    </message>
    <message>
        <source>Forget the machine&apos;s past</source>
        <translation>忘记该机床的过去</translation>
    </message>
    <message>
        <source>No job will learn from what was cut on it until now. The shop&apos;s book takes that back.</source>
        <translation>任何作业都不会再从此前在该机床上的切削中学习。可在车间手册中撤销。</translation>
    </message>
    <message>
        <source>Open its card</source>
        <translation>打开其卡片</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>No tested job in %1 has this machine or this material.</source>
        <translation>%1 中没有使用此机床或此材料的已试切作业。</translation>
    </message>
    <message>
        <source>%1 (in the priors)</source>
        <translation>%1（已计入先验）</translation>
    </message>
    <message>
        <source>Learn from a job</source>
        <translation>从作业中学习</translation>
    </message>
    <message>
        <source>Leave a job out</source>
        <translation>排除作业</translation>
    </message>
    <message>
        <source>This job was done on %1.</source>
        <translation>此作业曾于 %1 做过。</translation>
    </message>
    <message>
        <source>Its card says %1.</source>
        <translation>其卡片为 %1。</translation>
    </message>
    <message>
        <source>Go on, and one test confirms it for the tool as it is clamped now.</source>
        <translation>继续操作，试切一次即可针对刀具当前的装夹加以确认。</translation>
    </message>
</context>
<context>
    <name>lobewise::ModeEditor</name>
    <message>
        <source>Modes</source>
        <translation>模态</translation>
    </message>
    <message>
        <source>Add mode</source>
        <translation>添加模态</translation>
    </message>
    <message>
        <source>Prior…</source>
        <translation>先验…</translation>
    </message>
    <message>
        <source>Edit the prior and the measured value of the selected cell</source>
        <translation>编辑所选单元格的先验和实测值</translation>
    </message>
    <message>
        <source>Switch mode %1 on</source>
        <translation>启用模态 %1</translation>
    </message>
    <message>
        <source>Switch mode %1 off</source>
        <translation>停用模态 %1</translation>
    </message>
    <message>
        <source>Spread…</source>
        <translation>离散度…</translation>
    </message>
    <message>
        <source>Make exact</source>
        <translation>设为精确值</translation>
    </message>
    <message>
        <source>Give all selected cells one spread, in per cent. A click on a header selects its column.</source>
        <translation>为所有选中的单元格设置同一百分比的离散度。单击表头可选中整列。</translation>
    </message>
    <message>
        <source>Take the priors off the selected cells, so that nothing is learned about them</source>
        <translation>去掉选中单元格的先验，不再学习这些值</translation>
    </message>
    <message>
        <source>Link x and y</source>
        <translation>关联 x 和 y</translation>
    </message>
    <message>
        <source>The tool is alike in both directions: the modes of the selected one stand for the other too, and are edited and learned together</source>
        <translation>刀具在两个方向上相同：所选方向的模态也用于另一方向，并一同编辑和学习</translation>
    </message>
    <message>
        <source>Spread of the selected cells</source>
        <translation>选中单元格的离散度</translation>
    </message>
    <message>
        <source>Standard deviation, in per cent of each value:</source>
        <translation>标准差，占各值的百分比：</translation>
    </message>
    <message>
        <source>The tool&apos;s modes in the other direction were replaced by copies. Undo brings them back.</source>
        <translation>刀具另一方向的模态已被副本替换。撤销可恢复。</translation>
    </message>
</context>
<context>
    <name>lobewise::NextCutCard</name>
    <message>
        <source>Back to the proposed cut</source>
        <translation>回到建议的切削</translation>
    </message>
    <message>
        <source>Listen…</source>
        <translation>听声…</translation>
    </message>
    <message>
        <source>Judge the cut by the microphone or a recording.</source>
        <translation>用麦克风或录音判断此切削。</translation>
    </message>
    <message>
        <source>If you ran something else, type it here or click the map.</source>
        <translation>如果实际用了别的参数，请在此输入或点击图。</translation>
    </message>
    <message>
        <source>Your own cut</source>
        <translation>自选切削</translation>
    </message>
    <message>
        <source>No cut left to try</source>
        <translation>没有可再试的切削</translation>
    </message>
    <message>
        <source>Proposed at that step</source>
        <translation>当时的建议</translation>
    </message>
    <message>
        <source>Outside the map</source>
        <translation>在图之外</translation>
    </message>
    <message>
        <source>%1 likely stable</source>
        <translation>稳定概率 %1</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>转速</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>切深</translation>
    </message>
    <message>
        <source>Next test: not known yet</source>
        <translation>下一次试切：尚未确定</translation>
    </message>
    <message>
        <source>Next test, if you go on</source>
        <translation>下一次试切（如继续）</translation>
    </message>
    <message>
        <source>Next test</source>
        <translation>下一次试切</translation>
    </message>
</context>
<context>
    <name>lobewise::NumberQuestion</name>
    <message>
        <source>Which do you mean?</source>
        <translation>您指的是哪一个？</translation>
    </message>
</context>
<context>
    <name>lobewise::OverlayFigure</name>
    <message>
        <source>The limit, with its 5 to 95 % band</source>
        <translation>极限及其 5 至 95&#xa0;% 区间</translation>
    </message>
    <message>
        <source>Against %1; limits with their 5 to 95 % bands</source>
        <translation>与 %1 对比；极限及其 5 至 95&#xa0;% 区间</translation>
    </message>
    <message>
        <source>Before any cut</source>
        <translation>试切前</translation>
    </message>
    <message>
        <source>Other set-up</source>
        <translation>另一配置</translation>
    </message>
    <message>
        <source>After the cuts</source>
        <translation>试切后</translation>
    </message>
    <message>
        <source>This set-up</source>
        <translation>本配置</translation>
    </message>
</context>
<context>
    <name>lobewise::OverlayPanel</name>
    <message>
        <source>Compare with</source>
        <translation>对比对象</translation>
    </message>
    <message>
        <source>This project before any cut</source>
        <translation>本项目试切前</translation>
    </message>
    <message>
        <source>Another project…</source>
        <translation>其他项目…</translation>
    </message>
    <message>
        <source>Whose limit is drawn beside this project&apos;s.</source>
        <translation>与本项目的极限并排绘制的对象。</translation>
    </message>
</context>
<context>
    <name>lobewise::PassDrawing</name>
    <message>
        <source>The stock, the work origin and the path. Not to scale.</source>
        <translation>毛坯、工件原点和刀路。未按比例。</translation>
    </message>
    <message>
        <source>%1 cut earlier</source>
        <translation>之前已切 %1</translation>
    </message>
    <message>
        <source>Stock to %1, %2 long</source>
        <translation>毛坯在 %1 侧，长 %2</translation>
    </message>
    <message>
        <source>Cut %1 wide</source>
        <translation>切宽 %1</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>俯视</translation>
    </message>
    <message>
        <source>Cut %1 deep</source>
        <translation>切深 %1</translation>
    </message>
    <message>
        <source>Rapid moves (dashed) %1 above</source>
        <translation>快速移动（虚线）高出 %1</translation>
    </message>
    <message>
        <source>Keep %1 free at each end</source>
        <translation>两端各留空 %1</translation>
    </message>
    <message>
        <source>Front</source>
        <translation>正视</translation>
    </message>
</context>
<context>
    <name>lobewise::PassList</name>
    <message>
        <source>Test</source>
        <translation>试切</translation>
    </message>
    <message>
        <source>%1: %2 stable</source>
        <translation>%1：稳定概率 %2</translation>
    </message>
    <message>
        <source>%1, %2, %3 deep, %4.</source>
        <translation>%1，%2，切深 %3，%4。</translation>
    </message>
    <message>
        <source>Make a careful cut of this kind the next test.</source>
        <translation>将此类的一次保守切削作为下一次试切。</translation>
    </message>
    <message>
        <source>Not tested</source>
        <translation>未试切</translation>
    </message>
</context>
<context>
    <name>lobewise::PlanFigure</name>
    <message>
        <source>Stock</source>
        <translation>毛坯</translation>
    </message>
</context>
<context>
    <name>lobewise::PlotTabs</name>
    <message>
        <source>Right-click to export.</source>
        <translation>右键导出。</translation>
    </message>
    <message>
        <source>Lobes</source>
        <translation>叶瓣图</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>对比</translation>
    </message>
    <message>
        <source>The limit against that before any cut, or against another set-up.</source>
        <translation>将极限与试切前或另一配置对比。</translation>
    </message>
    <message>
        <source>Separated</source>
        <translation>分步</translation>
    </message>
    <message>
        <source>Force coefficients from the fast cuts, and process damping from the slow ones.</source>
        <translation>由高速切削得到切削力系数，由低速切削得到过程阻尼。</translation>
    </message>
    <message>
        <source>Click picks a cut, wheel zooms, drag moves, right-click exports.</source>
        <translation>单击选点，滚轮缩放，拖动平移，右键导出。</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>The classic stability limit: as entered, or as learned with its band.</source>
        <translation>经典稳定极限：按输入值，或学习后并带区间。</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>假设分析</translation>
    </message>
    <message>
        <source>The limit with another stick-out, holder, number of teeth or width.</source>
        <translation>改变悬伸、刀柄、齿数或切宽后的极限。</translation>
    </message>
</context>
<context>
    <name>lobewise::PoleDialog</name>
    <message>
        <source>Find the pole of a stable cut</source>
        <translation>识别稳定切削的极点</translation>
    </message>
    <message>
        <source>From (Hz)</source>
        <translation>起始 (Hz)</translation>
    </message>
    <message>
        <source>To (Hz)</source>
        <translation>终止 (Hz)</translation>
    </message>
    <message>
        <source>Near (Hz)</source>
        <translation>靠近 (Hz)</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Log the cut with this pole</source>
        <translation>记录切削及此极点</translation>
    </message>
    <message>
        <source>Pole at %1 Hz, with %2 % damping.</source>
        <translation>极点 %1 Hz，阻尼 %2&#xa0;%。</translation>
    </message>
    <message>
        <source>Scatter over %1 segments: %2 Hz and %3 points.</source>
        <translation>%1 段之间的离散度：%2 Hz，%3 个百分点。</translation>
    </message>
    <message>
        <source>One end of the band to look in. Fill both ends, or neither.</source>
        <translation>搜索频带的一端。请两端都填，或都不填。</translation>
    </message>
    <message>
        <source>Take the pole nearest to this, and not the least damped one.</source>
        <translation>取最接近此值的极点，而非阻尼最小的极点。</translation>
    </message>
</context>
<context>
    <name>lobewise::Practice</name>
    <message>
        <source>Practice: you are at %1 % of the best that this simulated machine can do.</source>
        <translation>练习：已达到这台仿真机床最佳水平的 %1&#xa0;%。</translation>
    </message>
    <message>
        <source>The simulated machine has the tool and cut that you started with. Undo, or start again.</source>
        <translation>仿真机床使用的是开始时的刀具和切削条件。请撤销，或重新开始。</translation>
    </message>
    <message>
        <source>Run it on the simulated machine</source>
        <translation>在仿真机床上运行</translation>
    </message>
</context>
<context>
    <name>lobewise::PresetColumn</name>
    <message>
        <source>New</source>
        <translation>新建</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>编辑</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>As in this job: %1</source>
        <translation>与本作业相同：%1</translation>
    </message>
    <message>
        <source>Delete %1? Jobs that were made with it stay as they are.</source>
        <translation>删除 %1？用它建立的作业不受影响。</translation>
    </message>
    <message>
        <source>Nothing was deleted.</source>
        <translation>未删除任何内容。</translation>
    </message>
    <message>
        <source>None is saved yet. Press New.</source>
        <translation>尚无保存的条目。请按“新建”。</translation>
    </message>
</context>
<context>
    <name>lobewise::PriorDialog</name>
    <message>
        <source>Known exactly</source>
        <translation>精确已知</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>正态</translation>
    </message>
    <message>
        <source>Lognormal</source>
        <translation>对数正态</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>指数</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>均匀</translation>
    </message>
    <message>
        <source>Prior</source>
        <translation>先验</translation>
    </message>
    <message>
        <source>Value or mean</source>
        <translation>数值或均值</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>标准差</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>下限</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>Measured value</source>
        <translation>实测值</translation>
    </message>
    <message>
        <source>only marked in plots</source>
        <translation>仅在图中标出</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>The shape of your doubt. Take lognormal for a value that may be out by a factor.</source>
        <translation>不确定性的形状。可能相差数倍的值请选对数正态。</translation>
    </message>
    <message>
        <source>The value that you expect.</source>
        <translation>您预期的值。</translation>
    </message>
    <message>
        <source>How far off that may be: two times in three, the true value is nearer than this.</source>
        <translation>可能的偏差：真实值有三分之二的机会比这更近。</translation>
    </message>
    <message>
        <source>The true value is surely not below this.</source>
        <translation>真实值肯定不低于此值。</translation>
    </message>
    <message>
        <source>The true value is surely not above this.</source>
        <translation>真实值肯定不高于此值。</translation>
    </message>
    <message>
        <source>A value from a measurement, to compare with. Nothing is learned from it.</source>
        <translation>用于对比的实测值，不参与学习。</translation>
    </message>
    <message>
        <source>It began as the fit to the mean forces of %1, with 5 % more for wear.</source>
        <translation>它源自对 %1 平均力的拟合，并为磨损加了 5 %。</translation>
    </message>
    <message>
        <source>It comes from the material, %1.</source>
        <translation>它来自材料 %1。</translation>
    </message>
    <message>
        <source>It began as the fit to the tap test %1, widened for a turning spindle.</source>
        <translation>它源自对锤击试验 %1 的拟合，并因主轴旋转而放宽。</translation>
    </message>
    <message>
        <source>It began as an estimate from the job&apos;s dimensions.</source>
        <translation>它源自按作业尺寸所作的估计。</translation>
    </message>
    <message>
        <source>It was typed, or began as a value from %1.</source>
        <translation>它是手动输入的，或源自 %1。</translation>
    </message>
    <message>
        <source>It began as the posterior of another project.</source>
        <translation>它源自另一项目的后验。</translation>
    </message>
    <message>
        <source>It came with this example, after %1.</source>
        <translation>它随本示例提供，依据 %1。</translation>
    </message>
    <message>
        <source>It was typed, or came with the project&apos;s file.</source>
        <translation>它是手动输入的，或来自项目文件。</translation>
    </message>
    <message>
        <source>After the cuts: %1</source>
        <translation>切削之后：%1</translation>
    </message>
    <message>
        <source>Cuts teach nothing about an exact value.</source>
        <translation>切削不会改变精确值。</translation>
    </message>
    <message>
        <source>Nine times in ten from %1 to %2</source>
        <translation>90 % 的可能在 %1 到 %2 之间</translation>
    </message>
    <message>
        <source>It comes from the forces that were measured in another job, %1.</source>
        <translation>它来自另一作业 %1 中测得的切削力。</translation>
    </message>
    <message>
        <source>It comes from the tap test of another job, %1.</source>
        <translation>它来自另一作业 %1 的锤击试验。</translation>
    </message>
</context>
<context>
    <name>lobewise::PriorPlot</name>
    <message>
        <source>Prior</source>
        <translation>先验</translation>
    </message>
    <message>
        <source>Known exactly</source>
        <translation>精确已知</translation>
    </message>
    <message>
        <source>Posterior</source>
        <translation>后验</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>5 and 95 %: drag</source>
        <translation>5 和 95 %：可拖动</translation>
    </message>
</context>
<context>
    <name>lobewise::ProductionCard</name>
    <message>
        <source>One page to hang on the machine.</source>
        <translation>可挂在机床上的一页纸。</translation>
    </message>
    <message>
        <source>Production</source>
        <translation>生产</translation>
    </message>
    <message>
        <source>No cut is sure enough yet.</source>
        <translation>尚无足够可靠的切削。</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>打印…</translation>
    </message>
    <message>
        <source>In %1.</source>
        <translation>采用%1。</translation>
    </message>
    <message>
        <source>Untested estimate</source>
        <translation>未经试切的估计</translation>
    </message>
</context>
<context>
    <name>lobewise::ProgramDialog</name>
    <message>
        <source>Check %1</source>
        <translation>检查 %1</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>配置</translation>
    </message>
    <message>
        <source>Part programs</source>
        <translation>加工程序</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>所有文件</translation>
    </message>
    <message>
        <source>Operations</source>
        <translation>工序</translation>
    </message>
    <message>
        <source>Depth that is shown</source>
        <translation>显示的深度</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>更改</translation>
    </message>
    <message>
        <source>Press Mend to see them.</source>
        <translation>按“修正”查看。</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>移动</translation>
    </message>
    <message>
        <source>Stock from STL…</source>
        <translation>从 STL 载入毛坯…</translation>
    </message>
    <message>
        <source>The stock, in the program&apos;s coordinates</source>
        <translation>毛坯，采用程序坐标</translation>
    </message>
    <message>
        <source>Test this tool…</source>
        <translation>测试此刀具…</translation>
    </message>
    <message>
        <source>Opens or starts the job of the chosen operation&apos;s tool, with the test that settles most of this program.</source>
        <translation>打开或新建所选工序刀具的作业，并给出最能确定此程序的试切。</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>打印…</translation>
    </message>
    <message>
        <source>check</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>Mend</source>
        <translation>修正</translation>
    </message>
    <message>
        <source>Save a mended copy…</source>
        <translation>保存修正副本…</translation>
    </message>
    <message>
        <source>Confirm the stock on the left: all depths and widths follow from it.</source>
        <translation>请确认左侧的毛坯：所有切深和切宽都由它得出。</translation>
    </message>
    <message>
        <source>All Z</source>
        <translation>全部 Z</translation>
    </message>
    <message>
        <source>Judged by: %1</source>
        <translation>评估依据：%1</translation>
    </message>
    <message>
        <source>Lines that change: %1</source>
        <translation>更改的行数：%1</translation>
    </message>
    <message>
        <source>Save a mended copy</source>
        <translation>保存修正副本</translation>
    </message>
    <message>
        <source>Saved in %1.</source>
        <translation>已保存到 %1。</translation>
    </message>
</context>
<context>
    <name>lobewise::ProjectEditor</name>
    <message>
        <source>Change %1</source>
        <translation>更改%1</translation>
    </message>
</context>
<context>
    <name>lobewise::ProjectFiles</name>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open project</source>
        <translation>打开项目</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>Open e&amp;xample</source>
        <translation>打开示例(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>Export &amp;cuts…</source>
        <translation>导出切削记录(&amp;C)…</translation>
    </message>
    <message>
        <source>The project was not opened.</source>
        <translation>项目未打开。</translation>
    </message>
    <message>
        <source>Save the changes to this project?</source>
        <translation>要保存对此项目的更改吗？</translation>
    </message>
    <message>
        <source>Another program has changed %1 since it was opened here. To keep both, save your work under another name.</source>
        <translation>%1 在此打开之后已被其他程序更改。若要两者都保留，请用其他名称保存您的工作。</translation>
    </message>
    <message>
        <source>Save project</source>
        <translation>保存项目</translation>
    </message>
    <message>
        <source>The project was not saved. Your work is still here: save it somewhere else.</source>
        <translation>项目未保存。您的工作还在：请保存到其他位置。</translation>
    </message>
    <message>
        <source>Another program has changed %1.</source>
        <translation>%1 已被其他程序更改。</translation>
    </message>
    <message>
        <source>Export cuts</source>
        <translation>导出切削记录</translation>
    </message>
    <message>
        <source>cuts</source>
        <translation>切削记录</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>The cuts were not exported.</source>
        <translation>切削记录未导出。</translation>
    </message>
    <message>
        <source>Example: %1</source>
        <translation>示例：%1</translation>
    </message>
</context>
<context>
    <name>lobewise::ProjectTools</name>
    <message>
        <source>Take &amp;priors from another project…</source>
        <translation>从其他项目获取先验(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Rehearse or practise…</source>
        <translation>演练或练习(&amp;R)…</translation>
    </message>
    <message>
        <source>Remove the &amp;model, and learn model-free</source>
        <translation>移除模型，改用无模型学习(&amp;M)</translation>
    </message>
    <message>
        <source>Add a &amp;model</source>
        <translation>添加模型(&amp;M)</translation>
    </message>
    <message>
        <source>Remove the model</source>
        <translation>移除模型</translation>
    </message>
    <message>
        <source>Add a model</source>
        <translation>添加模型</translation>
    </message>
    <message>
        <source>Take priors</source>
        <translation>获取先验</translation>
    </message>
    <message>
        <source>Machines can be simulated only from force coefficients and modes. Add a model from the Edit menu.</source>
        <translation>只有具备切削力系数和模态才能仿真机床。请从“编辑”菜单添加模型。</translation>
    </message>
    <message>
        <source>Practice on a simulated machine</source>
        <translation>在仿真机床上练习</translation>
    </message>
    <message>
        <source>This project has no job, only values that were entered. Change those in the full view, or start a new job.</source>
        <translation>此项目没有作业，只有手动输入的数值。请在完整视图中修改，或新建作业。</translation>
    </message>
    <message>
        <source>Change the job</source>
        <translation>更改作业</translation>
    </message>
    <message>
        <source>The shop&apos;s presets cannot be read.</source>
        <translation>无法读取车间的预设。</translation>
    </message>
    <message>
        <source>The job was not started.</source>
        <translation>作业未能开始。</translation>
    </message>
</context>
<context>
    <name>lobewise::PropertyModel</name>
    <message>
        <source>Row %1 cannot take “%2”. %3</source>
        <translation>第 %1 行不能接受“%2”。%3</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>更改%1</translation>
    </message>
</context>
<context>
    <name>lobewise::ReceptanceFigure</name>
    <message>
        <source>Frequency (Hz)</source>
        <translation>频率 (Hz)</translation>
    </message>
    <message>
        <source>Receptance (µm/N)</source>
        <translation>柔度 (µm/N)</translation>
    </message>
    <message>
        <source>x (feed)</source>
        <translation>x（进给）</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>样本</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>Median values</source>
        <translation>中位值</translation>
    </message>
    <message>
        <source>Values as entered</source>
        <translation>输入值</translation>
    </message>
    <message>
        <source>FRF as learned</source>
        <translation>学习后的频响</translation>
    </message>
    <message>
        <source>FRF as entered</source>
        <translation>输入的频响</translation>
    </message>
    <message>
        <source>Re %1 (µm/N)</source>
        <translation>实部 %1 (µm/N)</translation>
    </message>
    <message>
        <source>Im %1 (µm/N)</source>
        <translation>虚部 %1 (µm/N)</translation>
    </message>
</context>
<context>
    <name>lobewise::RecordingDialog</name>
    <message>
        <source>As it was programmed. The true speed is found from the recording.</source>
        <translation>填写程序中的转速。实际转速由录音得出。</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>切深</translation>
    </message>
    <message>
        <source>From (s)</source>
        <translation>起始 (s)</translation>
    </message>
    <message>
        <source>To (s)</source>
        <translation>终止 (s)</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>录音</translation>
    </message>
    <message>
        <source>Open a recording…</source>
        <translation>打开录音…</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>打开录音</translation>
    </message>
    <message>
        <source>Recording: %1 s. Run the cut, then press Stop.</source>
        <translation>正在录音：%1 s。完成切削后按“停止”。</translation>
    </message>
    <message>
        <source>Too loud: move the microphone away.</source>
        <translation>声音太大：请把麦克风移远。</translation>
    </message>
    <message>
        <source>Press Record and run the cut, or open a recording.</source>
        <translation>按“录音”后进行切削，或打开录音文件。</translation>
    </message>
    <message>
        <source>Type the speed and the depth of the cut.</source>
        <translation>请输入此切削的转速和切深。</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>转速</translation>
    </message>
    <message>
        <source>Of the cut that was recorded.</source>
        <translation>所录制的切削的值。</translation>
    </message>
    <message>
        <source>Where in the recording to start. Empty for its start.</source>
        <translation>从录音的何处开始。留空为开头。</translation>
    </message>
    <message>
        <source>Where to end. Empty for its end.</source>
        <translation>到何处结束。留空为结尾。</translation>
    </message>
    <message>
        <source>The microphone or sensor to judge by.</source>
        <translation>用于判断的麦克风或传感器。</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>灵敏度</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>更多设置</translation>
    </message>
</context>
<context>
    <name>lobewise::Recovery</name>
    <message>
        <source>Unsaved work would not survive a crash. Save it soon, where there is room. %1</source>
        <translation>若程序崩溃，未保存的工作将会丢失。请尽快保存到有空间的位置。%1</translation>
    </message>
    <message>
        <source>Unsaved work was found, but could not be read.</source>
        <translation>发现未保存的工作，但无法读取。</translation>
    </message>
    <message>
        <source>Lobewise stopped before this work was saved:

%1
%2, cuts: %3</source>
        <translation>Lobewise 在保存以下工作之前已停止：

%1
%2，切削次数：%3</translation>
    </message>
    <message>
        <source>Recover it</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Ask again later</source>
        <translation>以后再问</translation>
    </message>
</context>
<context>
    <name>lobewise::RehearsalDialog</name>
    <message>
        <source>Rehearse</source>
        <translation>演练</translation>
    </message>
    <message>
        <source>Runs the whole loop on simulated machines drawn from your priors, to show how many test cuts to expect. Or practise it yourself on one of them.</source>
        <translation>在按先验抽取的仿真机床上运行整个流程，显示预计需要多少次试切。也可以在其中一台上亲自练习。</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>机床数</translation>
    </message>
    <message>
        <source>I will log the chatter frequency</source>
        <translation>我会记录颤振频率</translation>
    </message>
    <message>
        <source>Expect %1 cuts (%2 to %3), of which %4 % chatter, to reach %5 % of the best possible removal rate.</source>
        <translation>预计 %1 次切削（%2 至 %3），其中 %4&#xa0;% 颤振，可达到最佳去除率的 %5&#xa0;%。</translation>
    </message>
    <message>
        <source>Practise</source>
        <translation>练习</translation>
    </message>
    <message>
        <source>How many machines to simulate. More give a surer answer.</source>
        <translation>要模拟的机床数。越多结果越可靠。</translation>
    </message>
</context>
<context>
    <name>lobewise::RehearsalFigure</name>
    <message>
        <source>Test cuts until it said stop</source>
        <translation>停止前的试切次数</translation>
    </message>
    <message>
        <source>Of the best possible removal rate (%)</source>
        <translation>占最佳去除率的比例 (%)</translation>
    </message>
    <message>
        <source>Rehearsal on %1 simulated machines</source>
        <translation>在 %1 台仿真机床上的演练</translation>
    </message>
    <message>
        <source>One machine</source>
        <translation>一台机床</translation>
    </message>
</context>
<context>
    <name>lobewise::ReportCommands</name>
    <message>
        <source>Repor&amp;t as PDF…</source>
        <translation>报告存为 PDF(&amp;T)…</translation>
    </message>
    <message>
        <source>Car&amp;d for the machine as PDF…</source>
        <translation>机床卡片存为 PDF(&amp;D)…</translation>
    </message>
    <message>
        <source>&amp;Print the report…</source>
        <translation>打印报告(&amp;P)…</translation>
    </message>
    <message>
        <source>Print t&amp;he card…</source>
        <translation>打印卡片(&amp;H)…</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation>存为 PDF</translation>
    </message>
    <message>
        <source>report</source>
        <translation>报告</translation>
    </message>
    <message>
        <source>card</source>
        <translation>卡片</translation>
    </message>
    <message>
        <source>The PDF was not written.</source>
        <translation>PDF 未写入。</translation>
    </message>
    <message>
        <source>Nothing was printed.</source>
        <translation>未打印任何内容。</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>未写入任何内容。</translation>
    </message>
</context>
<context>
    <name>lobewise::ResultButtons</name>
    <message>
        <source>The cut sounded even and left a clean surface.</source>
        <translation>切削声音均匀，表面光洁。</translation>
    </message>
    <message>
        <source>On the edge: a faint ring that comes and goes, or light marks.</source>
        <translation>处于边缘：有时隐时现的轻微啸叫，或轻微振纹。</translation>
    </message>
    <message>
        <source>The cut squealed or rumbled, or left marks.</source>
        <translation>切削时尖叫或轰鸣，或留下振纹。</translation>
    </message>
</context>
<context>
    <name>lobewise::RevolutionFigure</name>
    <message>
        <source>Forces on the tool at %1, without vibration</source>
        <translation>%1 时刀具所受的力（无振动）</translation>
    </message>
    <message>
        <source>Force (N)</source>
        <translation>力 (N)</translation>
    </message>
    <message>
        <source>x (feed)</source>
        <translation>x（进给）</translation>
    </message>
    <message>
        <source>Resultant</source>
        <translation>合力</translation>
    </message>
    <message>
        <source>%1, measured</source>
        <translation>%1，实测</translation>
    </message>
    <message>
        <source>Angle of the first tooth (°)</source>
        <translation>第一齿的转角 (°)</translation>
    </message>
    <message>
        <source>Torque</source>
        <translation>扭矩</translation>
    </message>
</context>
<context>
    <name>lobewise::SetupForm</name>
    <message>
        <source>Tool</source>
        <translation>刀具</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>切削</translation>
    </message>
    <message>
        <source>Force coefficients</source>
        <translation>切削力系数</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>范围</translation>
    </message>
    <message>
        <source>Prior of %1</source>
        <translation>%1的先验</translation>
    </message>
    <message>
        <source>Edit the prior and the measured value</source>
        <translation>编辑先验和实测值</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>更改%1</translation>
    </message>
    <message>
        <source>Limits of machine and tool</source>
        <translation>机床和刀具的限制</translation>
    </message>
    <message>
        <source>After the cuts: %1</source>
        <translation>切削之后：%1</translation>
    </message>
</context>
<context>
    <name>lobewise::ShopDesk</name>
    <message>
        <source>Logged: %1, %2.</source>
        <translation>已记录：%1，%2。</translation>
    </message>
    <message>
        <source>The cut was not logged. %1</source>
        <translation>切削未记录。%1</translation>
    </message>
    <message>
        <source>Taken back: %1, %2.</source>
        <translation>已撤销：%1，%2。</translation>
    </message>
    <message>
        <source>Saved in %1.</source>
        <translation>已保存到 %1。</translation>
    </message>
    <message>
        <source>Your work is saved in %1 instead.</source>
        <translation>您的工作已改存到 %1。</translation>
    </message>
    <message>
        <source>It is NOT saved: go to the full view, and save it somewhere else. %1</source>
        <translation>尚未保存！请转到完整视图，保存到其他位置。%1</translation>
    </message>
    <message>
        <source>Take back a cut</source>
        <translation>撤回一次切削</translation>
    </message>
    <message>
        <source>Correct cut %1</source>
        <translation>更正切削 %1</translation>
    </message>
    <message>
        <source>Cut %1 is now: %2, %3.</source>
        <translation>切削 %1 现为：%2，%3。</translation>
    </message>
    <message>
        <source>Cut %1 is struck out: %2, %3.</source>
        <translation>切削 %1 已划掉：%2，%3。</translation>
    </message>
</context>
<context>
    <name>lobewise::ShopSide</name>
    <message>
        <source>Risk of chatter in a test</source>
        <translation>试切的颤振风险</translation>
    </message>
    <message>
        <source>No test with a higher risk of chatter is proposed. Bolder tests find the best cut sooner.</source>
        <translation>不会建议颤振风险更高的试切。试切越大胆，越快找到最佳切削。</translation>
    </message>
    <message>
        <source>Risk up to %1 %</source>
        <translation>风险不超过 %1 %</translation>
    </message>
    <message>
        <source>Your cuts will be listed here.</source>
        <translation>您的切削将列在这里。</translation>
    </message>
    <message>
        <source>Touch a cut to correct it or strike it out.</source>
        <translation>点按切削可更正或划掉。</translation>
    </message>
    <message>
        <source>What tests may vary</source>
        <translation>试切可改变的量</translation>
    </message>
    <message>
        <source>Lobewise can choose the width, the feed and the direction too, and not only speed and depth.</source>
        <translation>除转速和切深外，Lobewise 还可以选择切宽、进给和方向。</translation>
    </message>
    <message>
        <source>Keep the width</source>
        <translation>保持切宽</translation>
    </message>
    <message>
        <source>Vary the width too</source>
        <translation>同时改变切宽</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>切削</translation>
    </message>
    <message>
        <source>Production</source>
        <translation>生产</translation>
    </message>
</context>
<context>
    <name>lobewise::ShopView</name>
    <message>
        <source>Listen  (F8)</source>
        <translation>听声  (F8)</translation>
    </message>
    <message>
        <source>I ran something else  (F9)</source>
        <translation>用了别的参数  (F9)</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Working out the next cut…</source>
        <translation>正在计算下一次切削…</translation>
    </message>
    <message>
        <source>There is no next cut</source>
        <translation>没有下一次切削</translation>
    </message>
    <message>
        <source>Test %1: run this cut, then press how it went</source>
        <translation>试切 %1：按此切削，然后按下结果</translation>
    </message>
    <message>
        <source>Your own cut: press how it went</source>
        <translation>自选切削：请按下结果</translation>
    </message>
    <message>
        <source>Stop testing. Run this in production</source>
        <translation>停止试切。生产中请用此参数</translation>
    </message>
    <message>
        <source>Stop: no cut is safe enough</source>
        <translation>停止：没有足够安全的切削</translation>
    </message>
    <message>
        <source>It should run quietly.</source>
        <translation>应当平稳。</translation>
    </message>
    <message>
        <source>It may chatter: be ready to stop.</source>
        <translation>可能颤振：请随时准备停机。</translation>
    </message>
    <message>
        <source>Expect chatter: be ready to stop.</source>
        <translation>预计颤振：请随时准备停机。</translation>
    </message>
    <message>
        <source>Test more</source>
        <translation>继续试切</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>返回</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>更改</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新建</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>打印</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>帮助</translation>
    </message>
    <message>
        <source>Full view</source>
        <translation>完整视图</translation>
    </message>
    <message>
        <source>Print the card</source>
        <translation>打印卡片</translation>
    </message>
    <message>
        <source>Stopped before the next cut was found</source>
        <translation>在找到下一次切削前已停止</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>另 %1 条</translation>
    </message>
    <message>
        <source>G-code</source>
        <translation>G 代码</translation>
    </message>
    <message>
        <source>Listen to the first part all the same.</source>
        <translation>加工首件时仍请留意声音。</translation>
    </message>
    <message>
        <source>Chatters now</source>
        <translation>正在颤振</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Chatter frequency (Hz)</source>
        <translation>颤振频率 (Hz)</translation>
    </message>
    <message>
        <source>If you know the chatter&apos;s frequency, type it before you press Chatter. It saves test cuts.</source>
        <translation>如果知道颤振频率，请在按“颤振”之前输入。可减少试切。</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>记忆</translation>
    </message>
</context>
<context>
    <name>lobewise::SignalsFigure</name>
    <message>
        <source>%1 (µm)</source>
        <translation>%1 (µm)</translation>
    </message>
    <message>
        <source>%1 (mm/s)</source>
        <translation>%1 (mm/s)</translation>
    </message>
    <message>
        <source>%1 (N)</source>
        <translation>%1 (N)</translation>
    </message>
    <message>
        <source>stable</source>
        <translation>稳定</translation>
    </message>
    <message>
        <source>chatter that grows without bound</source>
        <translation>无限增长的颤振</translation>
    </message>
    <message>
        <source>period-%1 chatter</source>
        <translation>周期 %1 颤振</translation>
    </message>
    <message>
        <source>Hopf chatter</source>
        <translation>Hopf 颤振</translation>
    </message>
    <message>
        <source>%1 of %2 µm at %3 Hz</source>
        <translation>%1，%2 µm，%3 Hz</translation>
    </message>
    <message>
        <source>Once a period</source>
        <translation>每周期一次</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>时间 (ms)</translation>
    </message>
    <message>
        <source>Tooth harmonics</source>
        <translation>刀齿谐波</translation>
    </message>
    <message>
        <source>Chatter</source>
        <translation>颤振</translation>
    </message>
    <message>
        <source>Frequency (Hz)</source>
        <translation>频率 (Hz)</translation>
    </message>
    <message>
        <source>Poincaré plot: µm</source>
        <translation>庞加莱图：µm</translation>
    </message>
    <message>
        <source>mm/s</source>
        <translation>mm/s</translation>
    </message>
    <message>
        <source>Simulated as learned at %1: %2</source>
        <translation>按学习结果仿真，%1：%2</translation>
    </message>
    <message>
        <source>Simulated as entered at %1: %2</source>
        <translation>按输入值仿真，%1：%2</translation>
    </message>
</context>
<context>
    <name>lobewise::SignalsPanel</name>
    <message>
        <source>Displacement</source>
        <translation>位移</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>力</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>物理量</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>Hear the cut</source>
        <translation>播放切削声</translation>
    </message>
    <message>
        <source>Save sound…</source>
        <translation>保存声音…</translation>
    </message>
    <message>
        <source>Click a map to simulate that cut.</source>
        <translation>点击图即可仿真该切削。</translation>
    </message>
    <message>
        <source>What is plotted over time.</source>
        <translation>随时间绘制的量。</translation>
    </message>
    <message>
        <source>Whose motion is shown. x is the direction of the feed.</source>
        <translation>显示谁的运动。x 为进给方向。</translation>
    </message>
</context>
<context>
    <name>lobewise::StartPage</name>
    <message>
        <source>The fastest cut without chatter, in a few test cuts</source>
        <translation>几次试切，找到无颤振的最快切削</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>帮助</translation>
    </message>
    <message>
        <source>New job</source>
        <translation>新建作业</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>打开文件…</translation>
    </message>
    <message>
        <source>Recent jobs</source>
        <translation>最近的作业</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>作业</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>示例</translation>
    </message>
    <message>
        <source>For all jobs, until you change it.</source>
        <translation>适用于所有作业，直到您更改。</translation>
    </message>
    <message>
        <source>The jobs that you save will be listed here.</source>
        <translation>您保存的作业将列在这里。</translation>
    </message>
    <message>
        <source>Production cut</source>
        <translation>生产切削</translation>
    </message>
    <message>
        <source>It chatters now</source>
        <translation>现在正在颤振</translation>
    </message>
    <message>
        <source>Shop&apos;s book</source>
        <translation>车间手册</translation>
    </message>
    <message>
        <source>Back to the job</source>
        <translation>返回作业</translation>
    </message>
    <message>
        <source>Check G-code</source>
        <translation>检查 G 代码</translation>
    </message>
</context>
<context>
    <name>lobewise::StripView</name>
    <message>
        <source>Show a shallower cut</source>
        <translation>显示更浅的切削</translation>
    </message>
    <message>
        <source>Show a deeper cut</source>
        <translation>显示更深的切削</translation>
    </message>
    <message>
        <source>Speeds at
%1</source>
        <translation>此切深的转速
%1</translation>
    </message>
</context>
<context>
    <name>lobewise::TableDialog</name>
    <message>
        <source>Import a table</source>
        <translation>导入表格</translation>
    </message>
    <message>
        <source>Above is the table as it was saved: correct what a column holds, or its unit. Below is what was understood.</source>
        <translation>上方是原始表格：可更正各列的内容或单位。下方是识别结果。</translation>
    </message>
    <message>
        <source>The table holds</source>
        <translation>表格内容</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>切削</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>模态</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>工作表</translation>
    </message>
    <message>
        <source>All that fit</source>
        <translation>所有符合的</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>编码</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Choose one if letters look wrong.</source>
        <translation>如有乱码，请选择一种。</translation>
    </message>
    <message>
        <source>Codes for stable</source>
        <translation>表示稳定的代码</translation>
    </message>
    <message>
        <source>Codes for marginal</source>
        <translation>表示临界的代码</translation>
    </message>
    <message>
        <source>Codes for chatter</source>
        <translation>表示颤振的代码</translation>
    </message>
    <message>
        <source>Where the table has codes such as 0 and 1 for its results. Put commas between several.</source>
        <translation>用于表格以 0、1 等代码表示结果的情况。多个代码用英文逗号分隔。</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>切深</translation>
    </message>
    <message>
        <source>Of the cuts, if the table has no column for it.</source>
        <translation>表格没有切深列时，填写这些切削的切深。</translation>
    </message>
    <message>
        <source>What was understood</source>
        <translation>识别结果</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Cuts to add: %1, of which stable: %2.</source>
        <translation>将添加 %1 次切削，其中稳定 %2 次。</translation>
    </message>
    <message>
        <source>a modal table</source>
        <translation>模态参数表</translation>
    </message>
    <message>
        <source>What the rows are. It decides which columns are looked for.</source>
        <translation>各行的内容。它决定查找哪些列。</translation>
    </message>
    <message>
        <source>The sheet of the workbook to read.</source>
        <translation>要读取的工作表。</translation>
    </message>
    <message>
        <source>Forces</source>
        <translation>力</translation>
    </message>
    <message>
        <source>Feeds (%1)</source>
        <translation>进给 (%1)</translation>
    </message>
    <message>
        <source>Of the cuts in a dynamometer&apos;s record that has no column of feeds: for each tooth or turn, with semicolons between.</source>
        <translation>测力仪记录没有进给列时，各次切削的每齿或每转进给，用分号分隔。</translation>
    </message>
    <message>
        <source>Radial depth</source>
        <translation>径向切深</translation>
    </message>
    <message>
        <source>At which the forces were measured, if the table has no column for it. A slot is 100 %.</source>
        <translation>测力时的切宽（若表格没有该列）。满槽为 100 %。</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Of those cuts, if the table has no column for it. It makes no difference in a slot.</source>
        <translation>这些切削的方向（若表格没有该列）。满槽时无区别。</translation>
    </message>
    <message>
        <source>These modes</source>
        <translation>这些模态</translation>
    </message>
    <message>
        <source>Replace those of their body and direction</source>
        <translation>替换同一部件和方向的模态</translation>
    </message>
    <message>
        <source>Are added</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Replace all</source>
        <translation>替换全部</translation>
    </message>
    <message>
        <source>What becomes of the modes that the project has.</source>
        <translation>项目现有的模态如何处理。</translation>
    </message>
    <message>
        <source>New modes: %1. Of the project&apos;s, %2 go and %3 stay.</source>
        <translation>新模态：%1 个。项目现有的模态中，%2 个被移除，%3 个保留。</translation>
    </message>
    <message>
        <source>a pasted table</source>
        <translation>粘贴的表格</translation>
    </message>
</context>
<context>
    <name>lobewise::TableEditor</name>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Nothing was changed. %1</source>
        <translation>未作任何更改。%1</translation>
    </message>
    <message>
        <source>Select the rows to remove first.</source>
        <translation>请先选择要删除的行。</translation>
    </message>
    <message>
        <source>Remove rows</source>
        <translation>删除行</translation>
    </message>
</context>
<context>
    <name>lobewise::TaskDialog</name>
    <message>
        <source>%p %, %1 left</source>
        <translation>%p %，剩余 %1</translation>
    </message>
    <message>
        <source>%p %</source>
        <translation>%p %</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
</context>
<context>
    <name>lobewise::TaskStatusBar</name>
    <message>
        <source>Stopped before the result was final.</source>
        <translation>在得到最终结果之前已停止。</translation>
    </message>
    <message>
        <source>Solver: %1</source>
        <translation>求解器：%1</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Working out the map and the next test…</source>
        <translation>正在计算稳定性图和下一次试切…</translation>
    </message>
    <message>
        <source>Working out this plot…</source>
        <translation>正在计算此图…</translation>
    </message>
    <message>
        <source>Up to date. Cuts learned from: %1. Warnings: %2.</source>
        <translation>已是最新。已学习的切削：%1。警告：%2。</translation>
    </message>
    <message>
        <source>Learner: %1</source>
        <translation>学习器：%1</translation>
    </message>
    <message>
        <source>Chains: %1 % accepted, %2 effective samples.</source>
        <translation>链：接受率 %1%，有效样本 %2 个。</translation>
    </message>
    <message>
        <source>How it was worked out…</source>
        <translation>计算方法…</translation>
    </message>
</context>
<context>
    <name>lobewise::ToolBar</name>
    <message>
        <source>Start</source>
        <translation>起始页</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新建</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>Tap test</source>
        <translation>锤击试验</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>听音</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>报告</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>帮助</translation>
    </message>
    <message>
        <source>Shop view</source>
        <translation>车间视图</translation>
    </message>
    <message>
        <source>G-code</source>
        <translation>G 代码</translation>
    </message>
</context>
<context>
    <name>lobewise::ToolDialog</name>
    <message>
        <source>Estimate the tool&apos;s modes</source>
        <translation>估计刀具模态</translation>
    </message>
    <message>
        <source>The project&apos;s tool and its holder are taken for beams, on a spindle that is measured or a usual one.</source>
        <translation>把本项目的刀具和刀柄视为梁，装在实测的或典型的主轴上。</translation>
    </message>
    <message>
        <source>Tap test of the bare spindle…</source>
        <translation>空主轴的锤击试验…</translation>
    </message>
    <message>
        <source>Tap test of the bare spindle</source>
        <translation>空主轴的锤击试验</translation>
    </message>
</context>
<context>
    <name>lobewise::ToolDrawing</name>
    <message>
        <source>The tool in its holder, to scale</source>
        <translation>刀柄中的刀具（按比例）</translation>
    </message>
    <message>
        <source>The tool will be drawn here, to scale.</source>
        <translation>刀具将按比例绘制在这里。</translation>
    </message>
</context>
<context>
    <name>lobewise::TurningFigure</name>
    <message>
        <source>The limit by the model alone, without its own error</source>
        <translation>仅由模型得到的极限，不含模型自身误差</translation>
    </message>
    <message>
        <source>2.5 to 97.5 %</source>
        <translation>2.5 至 97.5&#xa0;%</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>中位数</translation>
    </message>
    <message>
        <source>Second order, ± 1 sd</source>
        <translation>二阶，± 1 标准差</translation>
    </message>
    <message>
        <source>Chatter starts where the damping runs out. Marks are measured, lines are the model&apos;s</source>
        <translation>阻尼耗尽处即开始颤振。标记为实测，曲线来自模型</translation>
    </message>
    <message>
        <source>%1 rpm</source>
        <translation>%1 r/min</translation>
    </message>
    <message>
        <source>Extrapolated</source>
        <translation>外推</translation>
    </message>
    <message>
        <source>Damping of the dominant pole (%)</source>
        <translation>主导极点的阻尼 (%)</translation>
    </message>
    <message>
        <source>What moves the dominant pole at %1: the first is most worth learning</source>
        <translation>%1 处影响主导极点的量：排在最前的最值得学习</translation>
    </message>
    <message>
        <source>For the spread of its prior</source>
        <translation>按其先验的宽度</translation>
    </message>
    <message>
        <source>For 1 % of it</source>
        <translation>按其 1&#xa0;%</translation>
    </message>
    <message>
        <source>Shift of the pole (Hz)</source>
        <translation>极点偏移 (Hz)</translation>
    </message>
    <message>
        <source>The evidence is highest at α = %1</source>
        <translation>α = %1 时证据最高</translation>
    </message>
    <message>
        <source>Chosen</source>
        <translation>所选</translation>
    </message>
    <message>
        <source>α: variance of the imaginary residual over that of the real one</source>
        <translation>α：虚部残差与实部残差的方差之比</translation>
    </message>
    <message>
        <source>Log evidence</source>
        <translation>对数证据</translation>
    </message>
</context>
<context>
    <name>lobewise::ViewMenu</name>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Shop view</source>
        <translation>车间视图(&amp;S)</translation>
    </message>
    <message>
        <source>Show &amp;all</source>
        <translation>显示全部(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Units</source>
        <translation>单位(&amp;U)</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>毫米</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>英寸</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>主题(&amp;T)</translation>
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
        <source>Jobs &amp;open in</source>
        <translation>作业打开于(&amp;O)</translation>
    </message>
    <message>
        <source>The shop view</source>
        <translation>车间视图</translation>
    </message>
    <message>
        <source>The full view</source>
        <translation>完整视图</translation>
    </message>
</context>
<context>
    <name>lobewise::WallFigure</name>
    <message>
        <source>Spindle speed (rpm)</source>
        <translation>主轴转速 (r/min)</translation>
    </message>
    <message>
        <source>Axial depth</source>
        <translation>轴向切深</translation>
    </message>
    <message>
        <source>Stock left</source>
        <translation>残留余量</translation>
    </message>
    <message>
        <source>Above the tip</source>
        <translation>距刀尖高度</translation>
    </message>
    <message>
        <source>%1 of stock is left</source>
        <translation>残留 %1 余量</translation>
    </message>
    <message>
        <source>%1 too much is taken</source>
        <translation>过切 %1</translation>
    </message>
    <message>
        <source>At %1, %2 at the foot of the wall</source>
        <translation>%1 时，侧壁底部%2</translation>
    </message>
    <message>
        <source>5 to 95 % band</source>
        <translation>5 至 95 % 区间</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>中位数</translation>
    </message>
    <message>
        <source>This cut</source>
        <translation>此切削</translation>
    </message>
</context>
<context>
    <name>lobewise::WhatIfFigure</name>
    <message>
        <source>This set-up</source>
        <translation>本配置</translation>
    </message>
    <message>
        <source>With the change</source>
        <translation>更改后</translation>
    </message>
    <message>
        <source>Median limits; shaded is the 5 to 95 % band</source>
        <translation>极限中位数；阴影为 5 至 95 % 区间</translation>
    </message>
</context>
<context>
    <name>lobewise::WhatIfPanel</name>
    <message>
        <source>Name of the curve</source>
        <translation>曲线名称</translation>
    </message>
    <message>
        <source>Keeps the changed limit, or else the present one, with the project. It holds five.</source>
        <translation>将更改后的极限（否则为当前极限）保存在项目中，最多五条。</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>保持不变</translation>
    </message>
    <message>
        <source>Cuts so far: %1</source>
        <translation>已切削 %1 次</translation>
    </message>
    <message>
        <source>Five limits are pinned. Unpin one first.</source>
        <translation>已固定五条极限。请先取消一条。</translation>
    </message>
    <message>
        <source>Pin a limit</source>
        <translation>固定极限</translation>
    </message>
    <message>
        <source>Unpin a limit</source>
        <translation>取消固定极限</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>取消固定</translation>
    </message>
</context>
<context>
    <name>lobewise::WidthFigure</name>
    <message>
        <source>Radial depth</source>
        <translation>径向切深</translation>
    </message>
    <message>
        <source>Chance of a stable cut (%)</source>
        <translation>稳定概率 (%)</translation>
    </message>
    <message>
        <source>%1 rpm, %2 wide:  %3 likely stable</source>
        <translation>%1 r/min，切宽 %2：稳定概率 %3</translation>
    </message>
    <message>
        <source>At an axial depth of %1</source>
        <translation>轴向切深 %1</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>配置</translation>
    </message>
</context>
<context>
    <name>lobewise::WidthPanel</name>
    <message>
        <source>Axial depth</source>
        <translation>轴向切深</translation>
    </message>
    <message>
        <source>that of the best cut</source>
        <translation>最佳切削的切深</translation>
    </message>
    <message>
        <source>The depth that you hold while you step the width.</source>
        <translation>改变切宽时保持不变的切深。</translation>
    </message>
</context>
<context>
    <name>lobewise::Worker</name>
    <message>
        <source>The calculation failed: %1</source>
        <translation>计算失败：%1</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>The project to open.</source>
        <translation>要打开的项目。</translation>
    </message>
    <message>
        <source>Start in the shop view.</source>
        <translation>以车间视图启动。</translation>
    </message>
</context>
</TS>
