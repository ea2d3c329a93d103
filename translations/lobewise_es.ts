<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>AssemblyFields</name>
    <message>
        <source>Stick-out</source>
        <translation>Voladizo</translation>
    </message>
    <message>
        <source>From the face of the holder to the tip. It matters most: measure it.</source>
        <translation>De la cara del portaherramientas a la punta. Es lo que más influye: mídalo.</translation>
    </message>
    <message>
        <source>Flute length</source>
        <translation>Longitud de corte</translation>
    </message>
    <message>
        <source>Carbide</source>
        <translation>Metal duro</translation>
    </message>
    <message>
        <source>High-speed steel</source>
        <translation>Acero rápido</translation>
    </message>
    <message>
        <source>Holder diameter</source>
        <translation>Diámetro del porta</translation>
    </message>
    <message>
        <source>Holder length</source>
        <translation>Longitud del porta</translation>
    </message>
    <message>
        <source>From the nose of the spindle to the face of the holder.</source>
        <translation>De la nariz del husillo a la cara del portaherramientas.</translation>
    </message>
    <message>
        <source>Spindle taper</source>
        <translation>Cono del husillo</translation>
    </message>
    <message>
        <source>40, or HSK 63</source>
        <translation>40, o HSK 63</translation>
    </message>
    <message>
        <source>50, or HSK 100</source>
        <translation>50, o HSK 100</translation>
    </message>
    <message>
        <source>Rigid</source>
        <translation>Rígido</translation>
    </message>
    <message>
        <source>Stands for how stiff the spindle is, until cuts show it.</source>
        <translation>Representa la rigidez del husillo hasta que los cortes la muestren.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>With inserts</source>
        <translation>Con plaquitas</translation>
    </message>
    <message>
        <source>With inserts, the length of their edge. No deeper cut is proposed.</source>
        <translation>Con plaquitas, la longitud de su filo. No se propone un corte más profundo.</translation>
    </message>
    <message>
        <source>measure it</source>
        <translation>mídalo</translation>
    </message>
    <message>
        <source>Neck diameter</source>
        <translation>Diámetro del cuello</translation>
    </message>
    <message>
        <source>Of a thinner part between the flutes and the shank.</source>
        <translation>De una parte más delgada entre los filos y el mango.</translation>
    </message>
    <message>
        <source>Neck length</source>
        <translation>Longitud del cuello</translation>
    </message>
    <message>
        <source>From the tip to the top of the neck, also called the reach.</source>
        <translation>De la punta al final del cuello, también llamada alcance.</translation>
    </message>
    <message>
        <source>Shank diameter</source>
        <translation>Diámetro del mango</translation>
    </message>
    <message>
        <source>Of the tool, where the holder grips it.</source>
        <translation>De la herramienta, donde la sujeta el portaherramientas.</translation>
    </message>
    <message>
        <source>Holder</source>
        <translation>Portaherramientas</translation>
    </message>
    <message>
        <source>Usual for the tool</source>
        <translation>El habitual</translation>
    </message>
    <message>
        <source>Collet</source>
        <translation>Pinza</translation>
    </message>
    <message>
        <source>Shrink fit</source>
        <translation>Térmico</translation>
    </message>
    <message>
        <source>Hydraulic</source>
        <translation>Hidráulico</translation>
    </message>
    <message>
        <source>Side lock</source>
        <translation>Weldon</translation>
    </message>
    <message>
        <source>Arbor</source>
        <translation>Mandril</translation>
    </message>
    <message>
        <source>Usual is a collet chuck, or an arbor for an insert cutter of 40 mm or more.</source>
        <translation>Lo habitual es un portapinzas, o un mandril para fresas de plaquitas de 40 mm o más.</translation>
    </message>
    <message>
        <source>Outside, near the tool. It replaces the shape of a holder from CAM by a cylinder.</source>
        <translation>Exterior, junto a la herramienta. Sustituye por un cilindro la forma de un portaherramientas del CAM.</translation>
    </message>
    <message>
        <source>no neck</source>
        <translation>sin cuello</translation>
    </message>
    <message>
        <source>its shape from CAM</source>
        <translation>su forma del CAM</translation>
    </message>
    <message>
        <source>30, HSK 40, R8, Morse or ER</source>
        <translation>30, HSK 40, R8, Morse o ER</translation>
    </message>
    <message>
        <source>A solid end mill, or a steel body with inserts.</source>
        <translation>Una fresa integral o un cuerpo de acero con plaquitas.</translation>
    </message>
</context>
<context>
    <name>BasicFields</name>
    <message>
        <source>Condition</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nueva</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>Usada</translation>
    </message>
    <message>
        <source>Worn</source>
        <translation>Desgastada</translation>
    </message>
    <message>
        <source>A worn edge takes more force, and damps chatter at low speed.</source>
        <translation>Un filo desgastado exige más fuerza y amortigua el retemblado a baja velocidad.</translation>
    </message>
    <message>
        <source>No cut that needs more is proposed.</source>
        <translation>No se propone ningún corte que necesite más.</translation>
    </message>
    <message>
        <source>Highest speed</source>
        <translation>Velocidad máxima</translation>
    </message>
    <message>
        <source>The fastest that you will run the spindle.</source>
        <translation>Lo más rápido que hará girar el husillo.</translation>
    </message>
    <message>
        <source>Spindle power</source>
        <translation>Potencia del husillo</translation>
    </message>
    <message>
        <source>Spindle torque</source>
        <translation>Par del husillo</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>sin límite</translation>
    </message>
    <message>
        <source>Highest surface speed</source>
        <translation>Vel. de corte máxima</translation>
    </message>
    <message>
        <source>What the tool stands in this material. No faster cut is proposed.</source>
        <translation>Lo que aguanta la herramienta en este material. No se propone ningún corte más rápido.</translation>
    </message>
    <message>
        <source>Your own range of speeds, in place of any surface speed.</source>
        <translation>Su propio rango de velocidades, en lugar de cualquier velocidad de corte.</translation>
    </message>
    <message>
        <source>Speed from</source>
        <translation>Velocidad desde</translation>
    </message>
    <message>
        <source>Speed to</source>
        <translation>Velocidad hasta</translation>
    </message>
    <message>
        <source>Largest deflection</source>
        <translation>Flexión máxima</translation>
    </message>
    <message>
        <source>How far the tool may give. No cut that bends it more is proposed.</source>
        <translation>Cuánto puede ceder la herramienta. No se propone ningún corte que la flexe más.</translation>
    </message>
    <message>
        <source>Kind of machine</source>
        <translation>Tipo de máquina</translation>
    </message>
    <message>
        <source>Judge by speed and power</source>
        <translation>Según velocidad y potencia</translation>
    </message>
    <message>
        <source>A light machine gets lighter first cuts.</source>
        <translation>Una máquina ligera recibe primeros cortes más ligeros.</translation>
    </message>
    <message>
        <source>Lowest speed</source>
        <translation>Velocidad mínima</translation>
    </message>
    <message>
        <source>The slowest that the spindle runs.</source>
        <translation>Lo más despacio que gira el husillo.</translation>
    </message>
    <message>
        <source>Fixed speeds (rpm)</source>
        <translation>Velocidades fijas (rpm)</translation>
    </message>
    <message>
        <source>For belts, gears or a single speed, such as 660, 1115, 1750. No other speed is proposed.</source>
        <translation>Para correas, engranajes o una sola velocidad, como 660, 1115, 1750. No se propone ninguna otra.</translation>
    </message>
    <message>
        <source>any speed</source>
        <translation>cualquiera</translation>
    </message>
    <message>
        <source>Torque curve (rpm:N·m)</source>
        <translation>Curva de par (rpm:N·m)</translation>
    </message>
    <message>
        <source>Points of the maker&apos;s chart, such as 1500:120, 8000:26.</source>
        <translation>Puntos del diagrama del fabricante, como 1500:120, 8000:26.</translation>
    </message>
    <message>
        <source>by power and torque</source>
        <translation>según potencia y par</translation>
    </message>
    <message>
        <source>Highest feed</source>
        <translation>Avance máximo</translation>
    </message>
    <message>
        <source>The fastest that the axes cut.</source>
        <translation>Lo más deprisa que cortan los ejes.</translation>
    </message>
    <message>
        <source>Spin-up (s)</source>
        <translation>Arranque (s)</translation>
    </message>
    <message>
        <source>To the highest speed. G-code waits so long.</source>
        <translation>Hasta la velocidad máxima. El código G espera ese tiempo.</translation>
    </message>
    <message>
        <source>Tool life</source>
        <translation>Vida de la herramienta</translation>
    </message>
    <message>
        <source>Long: slower</source>
        <translation>Larga: más lento</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>Habitual</translation>
    </message>
    <message>
        <source>Short: fastest</source>
        <translation>Corta: lo más rápido</translation>
    </message>
    <message>
        <source>A higher surface speed removes more, and wears the edge sooner.</source>
        <translation>Una velocidad de corte mayor arranca más y desgasta antes el filo.</translation>
    </message>
</context>
<context>
    <name>BookText</name>
    <message>
        <source>Machine</source>
        <translation>Máquina</translation>
    </message>
    <message>
        <source>Tool</source>
        <translation>Herramienta</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Production cut</source>
        <translation>Corte de producción</translation>
    </message>
    <message>
        <source>Speed window</source>
        <translation>Ventana de velocidades</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>no job</source>
        <translation>sin trabajo</translation>
    </message>
    <message>
        <source>%1, %2 out</source>
        <translation>%1, voladizo %2</translation>
    </message>
    <message>
        <source>%1 wide</source>
        <translation>%1 de ancho</translation>
    </message>
    <message>
        <source>being worked out</source>
        <translation>en cálculo</translation>
    </message>
    <message>
        <source>not tested</source>
        <translation>sin probar</translation>
    </message>
    <message>
        <source>testing</source>
        <translation>en pruebas</translation>
    </message>
    <message>
        <source>finished</source>
        <translation>terminado</translation>
    </message>
    <message>
        <source>no safe cut</source>
        <translation>sin corte seguro</translation>
    </message>
    <message>
        <source>machine rebuilt</source>
        <translation>máquina reacondicionada</translation>
    </message>
    <message>
        <source>forgotten</source>
        <translation>olvidado</translation>
    </message>
    <message>
        <source>the same job</source>
        <translation>el mismo trabajo</translation>
    </message>
    <message>
        <source>machine</source>
        <translation>máquina</translation>
    </message>
    <message>
        <source>tool</source>
        <translation>herramienta</translation>
    </message>
    <message>
        <source>tool at another stick-out</source>
        <translation>herramienta con otro voladizo</translation>
    </message>
    <message>
        <source>material</source>
        <translation>material</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Feed</source>
        <translation>Avance</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profundidad</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Production cuts on %1</source>
        <translation>Cortes de producción en %1</translation>
    </message>
    <message>
        <source>Production cuts</source>
        <translation>Cortes de producción</translation>
    </message>
    <message>
        <source>Each holds for its tool, stick-out, holder and material only. Listen to the first part after a tool has been clamped anew.</source>
        <translation>Cada uno vale solo para su herramienta, voladizo, portaherramientas y material. Escuche la primera pieza tras volver a amarrar una herramienta.</translation>
    </message>
</context>
<context>
    <name>CutFacts</name>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Feed</source>
        <translation>Avance</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profundidad</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>surface speed %1</source>
        <translation>velocidad de corte %1</translation>
    </message>
    <message>
        <source>removes %1</source>
        <translation>arranca %1</translation>
    </message>
    <message>
        <source>No stable cut so far.</source>
        <translation>Aún no hay ningún corte estable.</translation>
    </message>
    <message>
        <source>Best so far: %1. That removes %2 % more than your first stable cut.</source>
        <translation>El mejor hasta ahora: %1. Arranca un %2&#xa0;% más que su primer corte estable.</translation>
    </message>
    <message>
        <source>Best so far: %1.</source>
        <translation>El mejor hasta ahora: %1.</translation>
    </message>
    <message>
        <source>Limited by: %1.</source>
        <translation>Limitado por: %1.</translation>
    </message>
    <message>
        <source>This cut is beyond a limit: %1.</source>
        <translation>Este corte supera un límite: %1.</translation>
    </message>
    <message>
        <source>chatter</source>
        <translation>retemblado</translation>
    </message>
    <message>
        <source>spindle power</source>
        <translation>potencia del husillo</translation>
    </message>
    <message>
        <source>spindle torque</source>
        <translation>par del husillo</translation>
    </message>
    <message>
        <source>the tool&apos;s strength</source>
        <translation>resistencia de la herramienta</translation>
    </message>
    <message>
        <source>deflection</source>
        <translation>flexión</translation>
    </message>
    <message>
        <source>the range of depths</source>
        <translation>rango de profundidades</translation>
    </message>
    <message>
        <source>surface speed</source>
        <translation>velocidad de corte</translation>
    </message>
    <message>
        <source>spindle speed</source>
        <translation>velocidad del husillo</translation>
    </message>
    <message>
        <source>Feed per turn</source>
        <translation>Avance por vuelta</translation>
    </message>
    <message>
        <source>up to %1 and %2</source>
        <translation>hasta %1 y %2</translation>
    </message>
    <message>
        <source>Best so far: %1. That removes %2 times as much as your first stable cut.</source>
        <translation>El mejor hasta ahora: %1. Arranca %2 veces lo que su primer corte estable.</translation>
    </message>
    <message>
        <source>%1 wide</source>
        <translation>%1 de ancho</translation>
    </message>
    <message>
        <source>Slot</source>
        <translation>Ranura</translation>
    </message>
    <message>
        <source>Side roughing</source>
        <translation>Desbaste lateral</translation>
    </message>
    <message>
        <source>Light deep pass</source>
        <translation>Pasada fina y profunda</translation>
    </message>
    <message>
        <source>Keep the speed between %1 and %2 rpm.</source>
        <translation>Mantenga la velocidad entre %1 y %2 rpm.</translation>
    </message>
    <message>
        <source>The best speed is expected to add about %1&#xa0;%.</source>
        <translation>Se espera que la mejor velocidad añada cerca de un %1 %.</translation>
    </message>
    <message>
        <source>Keep the speed at %1 rpm.</source>
        <translation>Mantenga la velocidad en %1 rpm.</translation>
    </message>
    <message>
        <source>chip load %1</source>
        <translation>avance por diente %1</translation>
    </message>
    <message>
        <source>the flute length</source>
        <translation>la longitud de los filos</translation>
    </message>
    <message>
        <source>the tool&apos;s reach</source>
        <translation>el alcance de la herramienta</translation>
    </message>
    <message>
        <source>the machine&apos;s highest feed</source>
        <translation>el avance máximo de la máquina</translation>
    </message>
    <message>
        <source>bends %1, at %2</source>
        <translation>se flexiona %1, a %2</translation>
    </message>
    <message>
        <source>%1:  %2 likely stable</source>
        <translation>%1:  %2 de probabilidad de ser estable</translation>
    </message>
    <message>
        <source>expected gain %1</source>
        <translation>ganancia esperada %1</translation>
    </message>
    <message>
        <source>the tolerance</source>
        <translation>la tolerancia</translation>
    </message>
</context>
<context>
    <name>CutterText</name>
    <message>
        <source>%1 teeth, even</source>
        <translation>%1 dientes, paso uniforme</translation>
    </message>
    <message>
        <source>%1 teeth, %2°</source>
        <translation>%1 dientes, %2°</translation>
    </message>
    <message>
        <source>Cutter</source>
        <translation>Fresa</translation>
    </message>
    <message>
        <source>Expected rate</source>
        <translation>Caudal esperado</translation>
    </message>
    <message>
        <source>Best near</source>
        <translation>Mejor cerca de</translation>
    </message>
    <message>
        <source>%1 (yours)</source>
        <translation>%1 (la suya)</translation>
    </message>
</context>
<context>
    <name>Engine</name>
    <message>
        <source>needs --likelihood drop-off</source>
        <translation>necesita --likelihood drop-off</translation>
    </message>
    <message>
        <source>is also an input, and would be overwritten</source>
        <translation>también es una entrada y se sobrescribiría</translation>
    </message>
    <message>
        <source>is a folder, not a file</source>
        <translation>es una carpeta, no un archivo</translation>
    </message>
    <message>
        <source>cannot be written: its folder does not exist</source>
        <translation>no se puede escribir: su carpeta no existe</translation>
    </message>
    <message>
        <source>goes with %1, which needs it</source>
        <translation>va con %1, que lo necesita</translation>
    </message>
    <message>
        <source>needs %1</source>
        <translation>necesita %1</translation>
    </message>
    <message>
        <source>must end in .pdf</source>
        <translation>debe terminar en .pdf</translation>
    </message>
    <message>
        <source>must be one of %1, not %2</source>
        <translation>debe ser uno de %1, no %2</translation>
    </message>
    <message>
        <source>the file holds %1 samples, from %2 on</source>
        <translation>el archivo contiene %1 muestras, a partir de la %2</translation>
    </message>
    <message>
        <source>must be like %1, not %2</source>
        <translation>debe ser como %1, no %2</translation>
    </message>
    <message>
        <source>there are only %1</source>
        <translation>solo hay %1</translation>
    </message>
    <message>
        <source>there are %1 curves; choose one</source>
        <translation>hay %1 curvas; elija una</translation>
    </message>
    <message>
        <source>The one curve is taken for both x and y.</source>
        <translation>La única curva se usa para x e y.</translation>
    </message>
    <message>
        <source>The first curve is taken for x, and the second for y.</source>
        <translation>La primera curva se usa para x y la segunda para y.</translation>
    </message>
    <message>
        <source>this is for milling only</source>
        <translation>esto es solo para fresado</translation>
    </message>
    <message>
        <source>is empty</source>
        <translation>está vacío</translation>
    </message>
    <message>
        <source>must be LOW:HIGH, ascending, not %1</source>
        <translation>debe ser MÍN:MÁX, en orden creciente, no %1</translation>
    </message>
    <message>
        <source>must be a whole number from %1 to %2, not %3</source>
        <translation>debe ser un entero de %1 a %2, no %3</translation>
    </message>
    <message>
        <source>must be I/N, such as 0/24, not %1</source>
        <translation>debe ser I/N, como 0/24, no %1</translation>
    </message>
    <message>
        <source>this version offers %1, not %2</source>
        <translation>esta versión ofrece %1, no %2</translation>
    </message>
    <message>
        <source>%1 (see --help)</source>
        <translation>%1 (véase --help)</translation>
    </message>
    <message>
        <source>give a command: %1 (see --help)</source>
        <translation>indique una orden: %1 (véase --help)</translation>
    </message>
    <message>
        <source>this plot needs a turning model; damping also needs measured poles, and alpha the residual likelihood</source>
        <translation>este gráfico necesita un modelo de torneado; damping, además, polos medidos, y alpha la verosimilitud de residuos</translation>
    </message>
    <message>
        <source>only the time-domain solver gives signals</source>
        <translation>solo el método temporal da señales</translation>
    </message>
    <message>
        <source>give --speed, --depth, and one of --velocity-mm-s and --recording; or none of them, for a proposed cut</source>
        <translation>indique --speed, --depth y --velocity-mm-s o --recording; o ninguno, para obtener un corte propuesto</translation>
    </message>
    <message>
        <source>there is no result to save</source>
        <translation>no hay ningún resultado que guardar</translation>
    </message>
    <message>
        <source>must be above %1</source>
        <translation>debe ser mayor que %1</translation>
    </message>
    <message>
        <source>Two curves are given for the same body and direction. Set one to not used.</source>
        <translation>Hay dos curvas para el mismo cuerpo y dirección. Marque una como no usada.</translation>
    </message>
    <message>
        <source>must be a whole number</source>
        <translation>debe ser un número entero</translation>
    </message>
    <message>
        <source>No microphone was found. Plug one in, or open a recording.</source>
        <translation>No se encontró ningún micrófono. Conecte uno o abra una grabación.</translation>
    </message>
    <message>
        <source>The microphone %1 does not open. Another program may be using it.</source>
        <translation>El micrófono %1 no se abre. Puede que lo esté usando otro programa.</translation>
    </message>
    <message>
        <source>The clipboard holds no table. Copy the cells with their header first.</source>
        <translation>El portapapeles no contiene ninguna tabla. Copie primero las celdas con su encabezado.</translation>
    </message>
    <message>
        <source>%1 is given twice</source>
        <translation>%1 aparece dos veces</translation>
    </message>
    <message>
        <source>The maps of the library, made by the %1 solver.</source>
        <translation>Los mapas de la biblioteca, calculados con el método %1.</translation>
    </message>
    <message>
        <source>differs from the set-up that the library was built for; build a new library</source>
        <translation>difiere del montaje para el que se creó la biblioteca; cree una nueva</translation>
    </message>
    <message>
        <source>%1 values for each of %2 uncertain parameters give more than %3 samples</source>
        <translation>%1 valores para cada uno de %2 parámetros inciertos dan más de %3 muestras</translation>
    </message>
    <message>
        <source>the residual likelihood needs a cut with a pole</source>
        <translation>la verosimilitud de residuos necesita un corte con polo</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>no se puede leer: %1</translation>
    </message>
    <message>
        <source>is larger than the limit of %1 MB</source>
        <translation>supera el límite de %1 MB</translation>
    </message>
    <message>
        <source>is a workbook or an archive, not text; save it as CSV</source>
        <translation>es un libro o un archivo comprimido, no texto; guárdelo como CSV</translation>
    </message>
    <message>
        <source>%1 is not known; try windows-1251, Shift_JIS or GB18030</source>
        <translation>%1 no se conoce; pruebe windows-1251, Shift_JIS o GB18030</translation>
    </message>
    <message>
        <source>The file is not Unicode, so it is read as Windows-1252. If letters look wrong, save it as UTF-8.</source>
        <translation>El archivo no es Unicode, así que se lee como Windows-1252. Si las letras se ven mal, guárdelo como UTF-8.</translation>
    </message>
    <message>
        <source>cannot be written: %1</source>
        <translation>no se puede escribir: %1</translation>
    </message>
    <message>
        <source>must be a number, not %1</source>
        <translation>debe ser un número, no %1</translation>
    </message>
    <message>
        <source>must be an object in { }, not %1</source>
        <translation>debe ser un objeto entre { }, no %1</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>falta</translation>
    </message>
    <message>
        <source>is missing; is %1 a misspelling of it?</source>
        <translation>falta; ¿es %1 una errata?</translation>
    </message>
    <message>
        <source>must be a whole number below a billion, not %1</source>
        <translation>debe ser un entero menor que mil millones, no %1</translation>
    </message>
    <message>
        <source>must be true or false, not %1</source>
        <translation>debe ser true o false, no %1</translation>
    </message>
    <message>
        <source>must be text in quotes, not %1</source>
        <translation>debe ser texto entre comillas, no %1</translation>
    </message>
    <message>
        <source>must be a list in [ ], not %1</source>
        <translation>debe ser una lista entre [ ], no %1</translation>
    </message>
    <message>
        <source>stands twice, so it is not clear which value is meant</source>
        <translation>aparece dos veces y no queda claro qué valor vale</translation>
    </message>
    <message>
        <source>more than %1 keys in one object</source>
        <translation>más de %1 claves en un objeto</translation>
    </message>
    <message>
        <source>not valid JSON: %1</source>
        <translation>JSON no válido: %1</translation>
    </message>
    <message>
        <source>is past the limit of %1 values in one file</source>
        <translation>supera el límite de %1 valores por archivo</translation>
    </message>
    <message>
        <source>is nested more than %1 deep</source>
        <translation>tiene más de %1 niveles de anidamiento</translation>
    </message>
    <message>
        <source>the channels change within the file</source>
        <translation>los canales cambian dentro del archivo</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 no es un número</translation>
    </message>
    <message>
        <source>holds spectra, not time records</source>
        <translation>contiene espectros, no registros temporales</translation>
    </message>
    <message>
        <source>is a MAT file that is damaged or cut short</source>
        <translation>es un archivo MAT dañado o incompleto</translation>
    </message>
    <message>
        <source>unpacks to more than the limit of %1 MB</source>
        <translation>descomprimido supera el límite de %1 MB</translation>
    </message>
    <message>
        <source>has a complex column, but neither its frequencies (f) nor their step (df)</source>
        <translation>tiene una columna compleja, pero no sus frecuencias (f) ni su paso (df)</translation>
    </message>
    <message>
        <source>needs finite values, at frequencies that rise from 0 or above</source>
        <translation>necesita valores finitos, con frecuencias crecientes desde 0 o más</translation>
    </message>
    <message>
        <source>has samples that are not finite</source>
        <translation>tiene muestras no finitas</translation>
    </message>
    <message>
        <source>holds no measurement</source>
        <translation>no contiene ninguna medición</translation>
    </message>
    <message>
        <source>is a time record (%1; %2 samples at %3 Hz), not an FRF or a whole hammer hit with its response</source>
        <translation>es un registro temporal (%1; %2 muestras a %3 Hz), no una FRF ni un golpe de martillo completo con su respuesta</translation>
    </message>
    <message>
        <source>%1 is no unit of an FRF, such as m/N, um/N, (m/s)/N, (m/s^2)/N or g/N</source>
        <translation>%1 no es una unidad de FRF, como m/N, um/N, (m/s)/N, (m/s^2)/N o g/N</translation>
    </message>
    <message>
        <source>The file gives another unit than %1, which is used.</source>
        <translation>El archivo indica otra unidad; se usa %1.</translation>
    </message>
    <message>
        <source>%1 is no unit of a motion, such as um, mm/s or g</source>
        <translation>%1 no es una unidad de movimiento, como um, mm/s o g</translation>
    </message>
    <message>
        <source>is an FRF, not a recording</source>
        <translation>es una FRF, no una grabación</translation>
    </message>
    <message>
        <source>holds no columns of numbers, and is in no format that is known</source>
        <translation>no contiene columnas de números ni tiene un formato conocido</translation>
    </message>
    <message>
        <source>The row at %1 has no finite value, and is left out.</source>
        <translation>La fila en %1 no tiene un valor finito y se omite.</translation>
    </message>
    <message>
        <source>has %1 numbers, where the other rows have %2</source>
        <translation>tiene %1 números y las demás filas %2</translation>
    </message>
    <message>
        <source>The end of the file, from %1 on, is not whole rows of numbers. It is left out.</source>
        <translation>El final del archivo, desde %1, no son filas completas de números y se omite.</translation>
    </message>
    <message>
        <source>is a sound or a video that is damaged, cut short or of a kind that is not known</source>
        <translation>es un audio o vídeo dañado, incompleto o de tipo desconocido</translation>
    </message>
    <message>
        <source>has no sound track</source>
        <translation>no tiene pista de audio</translation>
    </message>
    <message>
        <source>The file is damaged or cut short. What could be read is used.</source>
        <translation>El archivo está dañado o incompleto. Se usa lo que se pudo leer.</translation>
    </message>
    <message>
        <source>the columns look like magnitude and phase, but have no header; say which they are</source>
        <translation>las columnas parecen módulo y fase, pero no tienen encabezado; indique qué son</translation>
    </message>
    <message>
        <source>the frequencies must rise, but %1 Hz follows %2 Hz</source>
        <translation>las frecuencias deben crecer, pero %1 Hz sigue a %2 Hz</translation>
    </message>
    <message>
        <source>is a coherence, not an FRF or a recording</source>
        <translation>es una coherencia, no una FRF ni una grabación</translation>
    </message>
    <message>
        <source>has one value at each frequency, and an FRF needs its real and imaginary part</source>
        <translation>tiene un valor por frecuencia, y una FRF necesita parte real e imaginaria</translation>
    </message>
    <message>
        <source>the times must rise in even steps</source>
        <translation>los tiempos deben crecer a pasos iguales</translation>
    </message>
    <message>
        <source>the file has no column of times or rising frequencies; give its sample rate</source>
        <translation>el archivo no tiene columna de tiempos ni de frecuencias crecientes; indique la frecuencia de muestreo</translation>
    </message>
    <message>
        <source>is longer than the limit of %1 samples; cut out the part that matters</source>
        <translation>supera el límite de %1 muestras; recorte la parte que interesa</translation>
    </message>
    <message>
        <source>has no dataset 58, so no FRF or recording; it holds the datasets %1</source>
        <translation>no tiene conjunto 58, y por tanto ni FRF ni grabación; contiene los conjuntos %1</translation>
    </message>
    <message>
        <source>the header is damaged or cut short</source>
        <translation>el encabezado está dañado o incompleto</translation>
    </message>
    <message>
        <source>is a time record that is cut short: it has %1 of its %2 points</source>
        <translation>es un registro temporal incompleto: tiene %1 de sus %2 puntos</translation>
    </message>
    <message>
        <source>is cut short: it has %1 of its %2 points</source>
        <translation>está incompleto: tiene %1 de sus %2 puntos</translation>
    </message>
    <message>
        <source>holds floating-point numbers that are not IEEE 754</source>
        <translation>contiene números de coma flotante que no son IEEE 754</translation>
    </message>
    <message>
        <source>is a power spectral density (PSD), not an FRF or a recording</source>
        <translation>es una densidad espectral de potencia (PSD), no una FRF ni una grabación</translation>
    </message>
    <message>
        <source>is a function of UFF type %1, not an FRF or a recording</source>
        <translation>es una función UFF de tipo %1, no una FRF ni una grabación</translation>
    </message>
    <message>
        <source>%1 is under a single value, which has no keys</source>
        <translation>%1 está bajo un valor simple, que no tiene claves</translation>
    </message>
    <message>
        <source>%1 is no entry of a list of %2, counted from 0</source>
        <translation>%1 no es una entrada de una lista de %2, contando desde 0</translation>
    </message>
    <message>
        <source>must be PATH=VALUE, such as tool.teeth=3, not %1</source>
        <translation>debe ser RUTA=VALOR, como tool.teeth=3, no %1</translation>
    </message>
    <message>
        <source>must be [low, high]</source>
        <translation>debe ser [mínimo, máximo]</translation>
    </message>
    <message>
        <source>%1 is no parameter, such as modes.0.frequency_hz</source>
        <translation>%1 no es un parámetro, como modes.0.frequency_hz</translation>
    </message>
    <message>
        <source>%1 is from a newer Lobewise; this one reads format %2</source>
        <translation>%1 es de un Lobewise más reciente; este lee el formato %2</translation>
    </message>
    <message>
        <source>must be %1, not %2</source>
        <translation>debe ser %1, no %2</translation>
    </message>
    <message>
        <source>is no key of a project</source>
        <translation>no es una clave de proyecto</translation>
    </message>
    <message>
        <source>is no key of a project; is %1 meant?</source>
        <translation>no es una clave de proyecto; ¿quiso decir %1?</translation>
    </message>
    <message>
        <source>The key %1 has no effect. Is %2 meant?</source>
        <translation>La clave %1 no tiene efecto. ¿Quiso decir %2?</translation>
    </message>
    <message>
        <source>The key %1 is kept, but has no effect.</source>
        <translation>La clave %1 se conserva, pero no tiene efecto.</translation>
    </message>
    <message>
        <source>%1 is neither a value nor a prior such as 734 +- 83, 734 +- 10% or 600 .. 900</source>
        <translation>%1 no es un valor ni una distribución previa como 734 +- 83, 734 +- 10% o 600 .. 900</translation>
    </message>
    <message>
        <source>%1 is neither a speed nor an ascending range first:last:step</source>
        <translation>%1 no es una velocidad ni un intervalo creciente primera:última:paso</translation>
    </message>
    <message>
        <source>gives more than %1 speeds</source>
        <translation>da más de %1 velocidades</translation>
    </message>
    <message>
        <source>The feed rate is not read, since the number of teeth is not known.</source>
        <translation>La velocidad de avance no se lee porque se desconoce el número de dientes.</translation>
    </message>
    <message>
        <source>The cuts of %1 sheets are taken together: %2. If their set-ups differ, choose one.</source>
        <translation>Se juntan los cortes de %1 hojas: %2. Si sus montajes difieren, elija una.</translation>
    </message>
    <message>
        <source>The table has a header but no cuts.</source>
        <translation>La tabla tiene encabezado, pero ningún corte.</translation>
    </message>
    <message>
        <source>The table has no column for the body, so all modes are taken as the tool&apos;s.</source>
        <translation>La tabla no tiene columna de cuerpo, así que todos los modos se atribuyen a la herramienta.</translation>
    </message>
    <message>
        <source>%1 is no column of this kind of table</source>
        <translation>%1 no es una columna de este tipo de tabla</translation>
    </message>
    <message>
        <source>the unit of %1 is not one of %2</source>
        <translation>la unidad de %1 no es ninguna de %2</translation>
    </message>
    <message>
        <source>no header found: a row must name the columns %1</source>
        <translation>no se encontró encabezado: una fila debe nombrar las columnas %1</translation>
    </message>
    <message>
        <source>has %1 cells, but the header has %2. A cell that holds the separator needs quotes</source>
        <translation>tiene %1 celdas y el encabezado %2. Una celda que contenga el separador necesita comillas</translation>
    </message>
    <message>
        <source>the table has only %1 columns</source>
        <translation>la tabla solo tiene %1 columnas</translation>
    </message>
    <message>
        <source>%1 and %2 both stand for %3; rename one</source>
        <translation>%1 y %2 significan %3; cambie el nombre de una</translation>
    </message>
    <message>
        <source>the header %1 has no column for %2</source>
        <translation>el encabezado %1 no tiene columna para %2</translation>
    </message>
    <message>
        <source>%1 is not a number in one of %2</source>
        <translation>%1 no es un número en una de las unidades %2</translation>
    </message>
    <message>
        <source>%1 can mean %2 or %3; write one of these</source>
        <translation>%1 puede significar %2 o %3; escriba uno de los dos</translation>
    </message>
    <message>
        <source>%1 needs a unit, in the cell or the header: one of %2</source>
        <translation>%1 necesita una unidad, en la celda o el encabezado: una de %2</translation>
    </message>
    <message>
        <source>These columns are not read: %1.</source>
        <translation>Estas columnas no se leen: %1.</translation>
    </message>
    <message>
        <source>The column %1 names no unit, so it is read as %2.</source>
        <translation>La columna %1 no indica unidad, así que se lee como %2.</translation>
    </message>
    <message>
        <source>must be one of %1, not %2; or say what the codes mean, such as 0=stable,1=unstable</source>
        <translation>debe ser uno de %1, no %2; o indique qué significan los códigos, como 0=stable,1=unstable</translation>
    </message>
    <message>
        <source>The codes are read by the table&apos;s legend: %1.</source>
        <translation>Los códigos se leen según la leyenda de la tabla: %1.</translation>
    </message>
    <message>
        <source>The columns of results disagree on %1 cuts. The worse result is taken.</source>
        <translation>Las columnas de resultados discrepan en %1 cortes. Se toma el peor resultado.</translation>
    </message>
    <message>
        <source>has more than %1 cells</source>
        <translation>tiene más de %1 celdas</translation>
    </message>
    <message>
        <source>has too few samples</source>
        <translation>tiene muy pocas muestras</translation>
    </message>
    <message>
        <source>is an archive but no xlsx workbook; save it as xlsx or CSV</source>
        <translation>es un archivo comprimido, pero no un libro xlsx; guárdelo como xlsx o CSV</translation>
    </message>
    <message>
        <source>the workbook is damaged or cut short</source>
        <translation>el libro está dañado o incompleto</translation>
    </message>
    <message>
        <source>needs a number</source>
        <translation>necesita un número</translation>
    </message>
    <message>
        <source>must be a whole number, not %1</source>
        <translation>debe ser un número entero, no %1</translation>
    </message>
    <message>
        <source>is being built by another process</source>
        <translation>la está creando otro proceso</translation>
    </message>
    <message>
        <source>%1 samples at %2 speeds are more than the %3 pairs that a library holds</source>
        <translation>%1 muestras a %2 velocidades superan los %3 pares que caben en una biblioteca</translation>
    </message>
    <message>
        <source>must ascend</source>
        <translation>debe ser creciente</translation>
    </message>
    <message>
        <source>does not go with the process</source>
        <translation>no corresponde al proceso</translation>
    </message>
    <message>
        <source>is not a Lobewise map library</source>
        <translation>no es una biblioteca de mapas de Lobewise</translation>
    </message>
    <message>
        <source>has library format %1, from a newer Lobewise or damaged; this one reads format %2</source>
        <translation>tiene el formato de biblioteca %1, de un Lobewise más reciente o dañado; este lee el formato %2</translation>
    </message>
    <message>
        <source>is damaged: its header fails its checksum</source>
        <translation>está dañado: falla la suma de verificación del encabezado</translation>
    </message>
    <message>
        <source>is damaged or cut short: the maps from sample %1 on fail their checksum</source>
        <translation>está dañado o incompleto: desde la muestra %1 falla la suma de verificación de los mapas</translation>
    </message>
    <message>
        <source>is not finished: it ends before sample %1. Run the build again</source>
        <translation>no está terminada: acaba antes de la muestra %1. Vuelva a crearla</translation>
    </message>
    <message>
        <source>is only one of %1 shards; merge them first</source>
        <translation>es solo uno de %1 fragmentos; únalos primero</translation>
    </message>
    <message>
        <source>missing: shard %1</source>
        <translation>falta: fragmento %1</translation>
    </message>
    <message>
        <source>the shards do not make one library:
  %1</source>
        <translation>los fragmentos no forman una biblioteca:
  %1</translation>
    </message>
    <message>
        <source>foreign: %1 differs from %2 in set-up, grid, speeds, solver or number of shards</source>
        <translation>ajeno: %1 difiere de %2 en montaje, malla, velocidades, método o número de fragmentos</translation>
    </message>
    <message>
        <source>repeated: shard %1/%2 is in both %3 and %4</source>
        <translation>repetido: el fragmento %1/%2 está en %3 y en %4</translation>
    </message>
    <message>
        <source>a uniform prior needs min and max</source>
        <translation>una distribución uniforme necesita min y max</translation>
    </message>
    <message>
        <source>must be above 0 for this distribution</source>
        <translation>debe ser mayor que 0 para esta distribución</translation>
    </message>
    <message>
        <source>must be above 0, not %1</source>
        <translation>debe ser mayor que 0, no %1</translation>
    </message>
    <message>
        <source>must be below max (%1), not %2</source>
        <translation>debe ser menor que max (%1), no %2</translation>
    </message>
    <message>
        <source>too little of this prior lies within its min and max and between %1 and %2</source>
        <translation>muy poco de esta distribución queda entre su min y su max y entre %1 y %2</translation>
    </message>
    <message>
        <source>give %1 with %2, or %3 with %4, but not both ways</source>
        <translation>indique %1 con %2, o %3 con %4, pero no ambos</translation>
    </message>
    <message>
        <source>is missing: give %1 with %2, or %3 with %4</source>
        <translation>falta: indique %1 con %2, o %3 con %4</translation>
    </message>
    <message>
        <source>needs one value for each of the %1 teeth, not %2</source>
        <translation>necesita un valor para cada uno de los %1 dientes, no %2</translation>
    </message>
    <message>
        <source>must add up to 360, not %1</source>
        <translation>debe sumar 360, no %1</translation>
    </message>
    <message>
        <source>%1 is wider than the tool (tool.diameter_mm is %2)</source>
        <translation>%1 es más ancho que la herramienta (tool.diameter_mm es %2)</translation>
    </message>
    <message>
        <source>the low end (%1) must be below the high end (%2)</source>
        <translation>el extremo inferior (%1) debe ser menor que el superior (%2)</translation>
    </message>
    <message>
        <source>times range.speed_points must be at most %1</source>
        <translation>por range.speed_points no debe superar %1</translation>
    </message>
    <message>
        <source>give either shape, or stiffness_n_um with angle_deg</source>
        <translation>indique shape, o bien stiffness_n_um con angle_deg</translation>
    </message>
    <message>
        <source>needs at least one mode: a rigid machine would show every cut as stable</source>
        <translation>necesita al menos un modo: una máquina rígida mostraría estables todos los cortes</translation>
    </message>
    <message>
        <source>must name two different values of this project</source>
        <translation>debe nombrar dos valores distintos de este proyecto</translation>
    </message>
    <message>
        <source>must be between %1 and %2, not %3</source>
        <translation>debe estar entre %1 y %2, no %3</translation>
    </message>
    <message>
        <source>holds %1 entries; the limit is %2</source>
        <translation>contiene %1 entradas; el límite es %2</translation>
    </message>
    <message>
        <source>gives a %1 of %2, which must be between %3 and %4</source>
        <translation>da un %1 de %2, que debe estar entre %3 y %4</translation>
    </message>
    <message>
        <source>this needs force coefficients and modes, and the project has none</source>
        <translation>esto necesita coeficientes de corte y modos, y el proyecto no los tiene</translation>
    </message>
    <message>
        <source>this is for turning only</source>
        <translation>esto es solo para torneado</translation>
    </message>
    <message>
        <source>Without a model, cuts of another width or direction teach nothing, so they are left out.</source>
        <translation>Sin modelo, los cortes de otro ancho o sentido no enseñan nada y se omiten.</translation>
    </message>
    <message>
        <source>The cuts at %1 rpm contradict each other: stable at %2, but chatter at %3. This learner cannot show a stable island.</source>
        <translation>Los cortes a %1 rpm se contradicen: estable a %2, pero retemblado a %3. Este método no puede mostrar una isla estable.</translation>
    </message>
    <message>
        <source>Safer: at most half the chance of chatter.</source>
        <translation>Más seguro: como mucho la mitad de riesgo de retemblado.</translation>
    </message>
    <message>
        <source>The best at a clearly different speed.</source>
        <translation>El mejor a una velocidad claramente distinta.</translation>
    </message>
    <message>
        <source>Teaches most about the machine.</source>
        <translation>Es el que más enseña sobre la máquina.</translation>
    </message>
    <message>
        <source>Expected to raise the removal rate most.</source>
        <translation>Se espera que sea el que más aumente el caudal de viruta.</translation>
    </message>
    <message>
        <source>Settles most of the map.</source>
        <translation>Aclara la mayor parte del mapa.</translation>
    </message>
    <message>
        <source>%1 has no mode in this project, so it cannot vibrate; choose another</source>
        <translation>%1 no tiene ningún modo en este proyecto y no puede vibrar; elija otra señal</translation>
    </message>
    <message>
        <source>This cut is stable even with no process damping, so its velocity tells nothing about it. Measure a cut that chatters.</source>
        <translation>Este corte es estable incluso sin amortiguamiento de proceso, así que su velocidad no dice nada de él. Mida un corte con retemblado.</translation>
    </message>
    <message>
        <source>This velocity is that of a stable cut, which any damping above %1 N/m gives. So the cut tells nothing but that bound; measure one that chatters harder.</source>
        <translation>Esta velocidad es la de un corte estable, que da cualquier amortiguamiento mayor que %1 N/m. El corte solo aporta esa cota; mida uno que retiemble más.</translation>
    </message>
    <message>
        <source>No process damping gives %1 mm/s: without any, the model gives %2 mm/s. Check the signal, its unit, the modes and the force coefficients.</source>
        <translation>Ningún amortiguamiento de proceso da %1 mm/s: sin él, el modelo da %2 mm/s. Revise la señal, su unidad, los modos y los coeficientes de corte.</translation>
    </message>
    <message>
        <source>The velocity of this cut hardly depends on the process damping, so it tells little. Try the proposed cut.</source>
        <translation>La velocidad de este corte apenas depende del amortiguamiento de proceso y dice poco. Pruebe el corte propuesto.</translation>
    </message>
    <message>
        <source>lasts %1 s, which is less than three revolutions</source>
        <translation>dura %1 s, menos de tres vueltas</translation>
    </message>
    <message>
        <source>is silent</source>
        <translation>está en silencio</translation>
    </message>
    <message>
        <source>The record has too few samples a second to catch the peaks of a vibration at %1 Hz.</source>
        <translation>El registro tiene muy pocas muestras por segundo para captar los picos de una vibración de %1 Hz.</translation>
    </message>
    <message>
        <source>without a model there are no values to carry over</source>
        <translation>sin modelo no hay valores que trasladar</translation>
    </message>
    <message>
        <source>nothing carries over between milling and turning</source>
        <translation>nada se traslada entre fresado y torneado</translation>
    </message>
    <message>
        <source>Some cuts are in both projects, and now count twice. Switch them off in the new one.</source>
        <translation>Algunos cortes están en ambos proyectos y ahora cuentan dos veces. Desactívelos en el nuevo.</translation>
    </message>
    <message>
        <source>The two tools differ, and another tool has other modes.</source>
        <translation>Las dos herramientas difieren, y otra herramienta tiene otros modos.</translation>
    </message>
    <message>
        <source>With only one such cut, its result, speed or depth may be logged wrongly. Repeat it.</source>
        <translation>Con un solo corte así, puede que su resultado, velocidad o profundidad estén mal anotados. Repítalo.</translation>
    </message>
    <message>
        <source>Likely cause: the machine is weaker than the model. A mode may be missing, a clamp loose or the tool worn.</source>
        <translation>Causa probable: la máquina es más débil que el modelo. Puede faltar un modo, haber un amarre flojo o estar gastada la herramienta.</translation>
    </message>
    <message>
        <source>Likely cause: the lobes lie at other speeds. A natural frequency may be outside its prior, or a mode missing.</source>
        <translation>Causa probable: los lóbulos están a otras velocidades. Una frecuencia natural puede estar fuera de su distribución previa, o faltar un modo.</translation>
    </message>
    <message>
        <source>Likely cause: process damping, since these are slow cuts. Give it a prior, or a wider one.</source>
        <translation>Causa probable: amortiguamiento de proceso, pues son cortes lentos. Dele una distribución previa, o una más ancha.</translation>
    </message>
    <message>
        <source>Likely cause: the machine is better damped or stiffer than the priors allow, or cuts with less force.</source>
        <translation>Causa probable: la máquina es más amortiguada o rígida de lo que permiten las distribuciones previas, o corta con menos fuerza.</translation>
    </message>
    <message>
        <source>The same cut is logged as both stable and chatter (%1). Check the log, or switch one off.</source>
        <translation>El mismo corte figura como estable y con retemblado (%1). Revise el registro o desactive uno.</translation>
    </message>
    <message>
        <source>The physics model says stable where the tool chattered (%1). Take care near them.</source>
        <translation>El modelo físico dice estable donde hubo retemblado (%1). Tenga cuidado cerca de ellos.</translation>
    </message>
    <message>
        <source>The physics model says chatter where the cut was stable (%1).</source>
        <translation>El modelo físico dice retemblado donde el corte fue estable (%1).</translation>
    </message>
    <message>
        <source>The chatter frequency is far from every mode (%1). A mode is probably missing.</source>
        <translation>La frecuencia de retemblado está lejos de todos los modos (%1). Probablemente falta un modo.</translation>
    </message>
    <message>
        <source>The cuts contradict the prior of %1: they put it at %2, outside its central 99 %. Check it, or widen it.</source>
        <translation>Los cortes contradicen la distribución previa de %1: lo sitúan en %2, fuera de su 99&#xa0;% central. Revísela o ensánchela.</translation>
    </message>
    <message>
        <source>these forces give no coefficients above 0. Check x and y, the direction and the radial depth</source>
        <translation>estas fuerzas no dan coeficientes mayores que 0. Revise x e y, el sentido y la profundidad radial</translation>
    </message>
    <message>
        <source>The sign of %1 was turned, to give the force on the tool.</source>
        <translation>Se invirtió el signo de %1 para obtener la fuerza sobre la herramienta.</translation>
    </message>
    <message>
        <source>At this radial depth, other signs of the forces would fit too. Check the axes, or measure in a slot.</source>
        <translation>Con esta profundidad radial también encajarían otros signos de las fuerzas. Revise los ejes o mida en ranurado.</translation>
    </message>
    <message>
        <source>needs at least three different feeds</source>
        <translation>necesita al menos tres avances distintos</translation>
    </message>
    <message>
        <source>The forces do not lie on straight lines. A cut may have chattered, or the dynamometer drifted.</source>
        <translation>Las fuerzas no siguen líneas rectas. Puede que un corte retemblara o que el dinamómetro derivara.</translation>
    </message>
    <message>
        <source>No value has a prior, so cuts teach nothing about the machine itself. Give the values that are in doubt an uncertainty.</source>
        <translation>Ningún valor tiene distribución previa, así que los cortes no enseñan nada de la máquina. Dé una incertidumbre a los valores dudosos.</translation>
    </message>
    <message>
        <source>None: the map is learned without a model, from a prior that falls evenly with depth.</source>
        <translation>Ninguno: el mapa se aprende sin modelo, desde una probabilidad previa que baja uniformemente con la profundidad.</translation>
    </message>
    <message>
        <source>At some speeds the cut already chatters at %1, the bottom of the range, so the limit lies below it.</source>
        <translation>A algunas velocidades el corte ya retiembla a %1, el mínimo del intervalo, así que el límite está por debajo.</translation>
    </message>
    <message>
        <source>the two FRFs have no frequencies in common</source>
        <translation>las dos FRF no tienen frecuencias en común</translation>
    </message>
    <message>
        <source>Zero-order, from the measured FRF between %1 and %2 Hz.</source>
        <translation>Orden cero, a partir de la FRF medida entre %1 y %2 Hz.</translation>
    </message>
    <message>
        <source>the drop-off and residual likelihoods and separated learning go with the physics learner only</source>
        <translation>las verosimilitudes de caída y de residuos y el aprendizaje separado solo van con el aprendizaje físico</translation>
    </message>
    <message>
        <source>the model-free learner has no parameters</source>
        <translation>el aprendizaje sin modelo no tiene parámetros</translation>
    </message>
    <message>
        <source>the residual likelihood is for turning only</source>
        <translation>la verosimilitud de residuos es solo para torneado</translation>
    </message>
    <message>
        <source>leaves out the poles, which the residual likelihood needs</source>
        <translation>omite los polos, que la verosimilitud de residuos necesita</translation>
    </message>
    <message>
        <source>the library was built with %1</source>
        <translation>la biblioteca se creó con %1</translation>
    </message>
    <message>
        <source>The full discretization is left out: at this speed it needs %1 steps or more.</source>
        <translation>Se omite la discretización completa: a esta velocidad necesita %1 pasos o más.</translation>
    </message>
    <message>
        <source>The chains have not converged (R-hat %1, %2 effective samples). Use more samples, or the SMC sampler.</source>
        <translation>Las cadenas no han convergido (R-hat %1, %2 muestras efectivas). Use más muestras o el muestreador SMC.</translation>
    </message>
    <message>
        <source>The cuts lie so far from the priors that the sampler did not settle. Widen the priors, or use the robust likelihood.</source>
        <translation>Los cortes están tan lejos de las distribuciones previas que el muestreador no se estabilizó. Ensánchelas o use la verosimilitud robusta.</translation>
    </message>
    <message>
        <source>The posterior of %1 piles up at the edge of the grid, so the true value may lie beyond it. Widen its prior.</source>
        <translation>La distribución posterior de %1 se acumula en el borde de la malla; el valor real puede quedar fuera. Ensanche su distribución previa.</translation>
    </message>
    <message>
        <source>The grid is too coarse for these cuts: nearly all weight lies on a few samples, so the map looks surer than it is.</source>
        <translation>La malla es demasiado gruesa para estos cortes: casi todo el peso recae en pocas muestras y el mapa parece más seguro de lo que es.</translation>
    </message>
    <message>
        <source>The residual likelihood allows for no error of the model, so its limits look surer than they are, and can be too high.</source>
        <translation>La verosimilitud de residuos no admite error del modelo: sus límites parecen más seguros de lo que son y pueden ser demasiado altos.</translation>
    </message>
    <message>
        <source>No machine within the priors explains all cuts. Widen the priors, or use the robust likelihood.</source>
        <translation>Ninguna máquina dentro de las distribuciones previas explica todos los cortes. Ensánchelas o use la verosimilitud robusta.</translation>
    </message>
    <message>
        <source>The rehearsal starts from the priors, without the cuts of the project.</source>
        <translation>El ensayo parte de las distribuciones previas, sin los cortes del proyecto.</translation>
    </message>
    <message>
        <source>On some machines the rehearsal was cut off after %1 cuts.</source>
        <translation>En algunas máquinas el ensayo se interrumpió tras %1 cortes.</translation>
    </message>
    <message>
        <source>needs a prior for separated learning</source>
        <translation>necesita una distribución previa para el aprendizaje separado</translation>
    </message>
    <message>
        <source>Separated learning needs cuts both above and below %1 rpm; one stage had none.</source>
        <translation>El aprendizaje separado necesita cortes por encima y por debajo de %1 rpm; una etapa no tenía ninguno.</translation>
    </message>
    <message>
        <source>No mode both feels the force and moves in the feed direction, so every cut shows as stable. Check the shapes and angles.</source>
        <translation>Ningún modo recibe la fuerza y se mueve a la vez en la dirección de avance, así que todo corte aparece estable. Revise las formas y los ángulos.</translation>
    </message>
    <message>
        <source>The weakest mode has %1 N/um, stiffer than any machine. Was N/mm or N/m meant?</source>
        <translation>El modo más débil tiene %1 N/um, más rígido que cualquier máquina. ¿Quiso decir N/mm o N/m?</translation>
    </message>
    <message>
        <source>A damping ratio of %1 is %2 %, far above what machines have. Was %1 % meant?</source>
        <translation>Un amortiguamiento relativo de %1 es un %2&#xa0;%, muy por encima del de las máquinas. ¿Quiso decir %1&#xa0;%?</translation>
    </message>
    <message>
        <source>A tangential cutting coefficient of %1 N/mm2 is softer than wood. Was GPa meant?</source>
        <translation>Un coeficiente tangencial de %1 N/mm2 es más blando que la madera. ¿Quiso decir GPa?</translation>
    </message>
    <message>
        <source>The vibration grows without bound, so there is no steady state. The figures are those of its last periods.</source>
        <translation>La vibración crece sin límite y no hay régimen estacionario. Las cifras son las de sus últimos periodos.</translation>
    </message>
    <message>
        <source>the model-free learner knows only the width that was tested</source>
        <translation>el aprendizaje sin modelo solo conoce el ancho ensayado</translation>
    </message>
    <message>
        <source>The sign of the FRF was turned, since as stored it has negative damping. The sensor probably pointed against the hammer.</source>
        <translation>Se invirtió el signo de la FRF, pues tal como está guardada tiene amortiguamiento negativo. El sensor probablemente apuntaba contra el martillo.</translation>
    </message>
    <message>
        <source>has real values only, and modes need the phase too</source>
        <translation>solo tiene valores reales, y los modos necesitan también la fase</translation>
    </message>
    <message>
        <source>the file does not say its unit; give one, such as m/N or g/N</source>
        <translation>el archivo no indica su unidad; indique una, como m/N o g/N</translation>
    </message>
    <message>
        <source>The file does not say its unit. By the size of its values it is read as m/N.</source>
        <translation>El archivo no indica su unidad. Por la magnitud de sus valores se lee como m/N.</translation>
    </message>
    <message>
        <source>The file does not say its units, so they are taken as metres, seconds and newtons. If it is in g, say so: the stiffness would be a tenth.</source>
        <translation>El archivo no indica unidades, así que se toman metros, segundos y newtons. Si está en g, indíquelo: la rigidez sería la décima parte.</translation>
    </message>
    <message>
        <source>has too few points to show a mode</source>
        <translation>tiene muy pocos puntos para mostrar un modo</translation>
    </message>
    <message>
        <source>the records differ in their sample rate or their units</source>
        <translation>los registros difieren en frecuencia de muestreo o en unidades</translation>
    </message>
    <message>
        <source>holds no whole hit of a hammer</source>
        <translation>no contiene ningún golpe de martillo completo</translation>
    </message>
    <message>
        <source>Hit %1 is a double hit, %2 ms apart, and is left out.</source>
        <translation>El golpe %1 es doble, con %2 ms de separación, y se omite.</translation>
    </message>
    <message>
        <source>Hit %1 is a double hit, %2 ms apart, which puts ripples into the FRF. Tap again.</source>
        <translation>El golpe %1 es doble, con %2 ms de separación, lo que ondula la FRF. Repita el golpe.</translation>
    </message>
    <message>
        <source>One hit gives no coherence. Average three or more.</source>
        <translation>Un solo golpe no da coherencia. Promedie tres o más.</translation>
    </message>
    <message>
        <source>The spindle sounds like %1 rpm, not %2. Check the speed, the number of teeth and the sample rate.</source>
        <translation>El husillo suena a %1 rpm, no a %2. Revise la velocidad, el número de dientes y la frecuencia de muestreo.</translation>
    </message>
    <message>
        <source>The teeth are not heard near %1 rpm. Check the speed, and record the entry into the cut too.</source>
        <translation>No se oyen los dientes cerca de %1 rpm. Revise la velocidad y grabe también la entrada en el corte.</translation>
    </message>
    <message>
        <source>No entry into the cut is heard. Make sure that the tool was cutting.</source>
        <translation>No se oye la entrada en el corte. Asegúrese de que la herramienta estaba cortando.</translation>
    </message>
    <message>
        <source>must be after %1</source>
        <translation>debe ser posterior a %1</translation>
    </message>
    <message>
        <source>the metric needs a displacement, with its unit in the file or in %1</source>
        <translation>el indicador necesita un desplazamiento, con su unidad en el archivo o en %1</translation>
    </message>
    <message>
        <source>The recording is too short: at this speed it needs %1 s.</source>
        <translation>La grabación es demasiado corta: a esta velocidad necesita %1 s.</translation>
    </message>
    <message>
        <source>The recording is silent.</source>
        <translation>La grabación está en silencio.</translation>
    </message>
    <message>
        <source>At %1 samples a second, the recording cannot hold the tooth frequency.</source>
        <translation>Con %1 muestras por segundo, la grabación no puede contener la frecuencia de paso de diente.</translation>
    </message>
    <message>
        <source>The recording is clipped. Lower the gain, or move the microphone away.</source>
        <translation>La grabación está saturada. Baje la ganancia o aleje el micrófono.</translation>
    </message>
    <message>
        <source>%1 Hz is outside the sound part of the FRF</source>
        <translation>%1 Hz está fuera de la parte fiable de la FRF</translation>
    </message>
    <message>
        <source>the FRF is sound only from %1 to %2 Hz</source>
        <translation>la FRF solo es fiable de %1 a %2 Hz</translation>
    </message>
    <message>
        <source>A flexible mode at %1 Hz lies outside the band, and is left out.</source>
        <translation>Un modo flexible a %1 Hz queda fuera de la banda y se omite.</translation>
    </message>
    <message>
        <source>shows no mode between %1 and %2 Hz. It must be measured where the hammer strikes; or pick the peaks yourself</source>
        <translation>no muestra ningún modo entre %1 y %2 Hz. Debe medirse donde golpea el martillo; o elija usted los picos</translation>
    </message>
    <message>
        <source>The modes miss the measurement by %1 %. It may be no driving point, or need more peaks.</source>
        <translation>Los modos se apartan un %1&#xa0;% de la medición. Puede que no sea una FRF directa, o que falten picos.</translation>
    </message>
    <message>
        <source>shows no vibration of the machine beside the spindle&apos;s harmonics</source>
        <translation>no muestra vibración de la máquina aparte de los armónicos del husillo</translation>
    </message>
    <message>
        <source>The recording is too short to show the pole&apos;s scatter. Ten seconds are good.</source>
        <translation>La grabación es demasiado corta para mostrar la dispersión del polo. Diez segundos bastan.</translation>
    </message>
    <message>
        <source>is chattering at %1 Hz, so it has no damped pole. Log the cut as chatter</source>
        <translation>retiembla a %1 Hz, así que no tiene polo amortiguado. Anote el corte como retemblado</translation>
    </message>
    <message>
        <source>must ascend, and start below half the sample rate, %1 Hz</source>
        <translation>debe ser creciente y empezar por debajo de media frecuencia de muestreo, %1 Hz</translation>
    </message>
    <message>
        <source>is too short: at this speed it needs %1 s of steady cutting</source>
        <translation>es demasiado corta: a esta velocidad necesita %1 s de corte uniforme</translation>
    </message>
    <message>
        <source>is clipped, which changes the damping. Record again with less gain</source>
        <translation>está saturada, lo que altera el amortiguamiento. Grabe de nuevo con menos ganancia</translation>
    </message>
    <message>
        <source>The pole lies on a harmonic of the spindle, and may be that harmonic. Change the speed a little.</source>
        <translation>El polo cae sobre un armónico del husillo y podría ser ese armónico. Cambie un poco la velocidad.</translation>
    </message>
    <message>
        <source>%1 rpm is too slow for the Floquet solver with modes this fast; raise the speed or use the zero-order solver</source>
        <translation>%1 rpm es demasiado lento para Floquet con modos tan rápidos; suba la velocidad o use el orden cero</translation>
    </message>
    <message>
        <source>the time-domain solver is for milling only</source>
        <translation>el método temporal es solo para fresado</translation>
    </message>
    <message>
        <source>The exact characteristic equation of turning.</source>
        <translation>La ecuación característica exacta del torneado.</translation>
    </message>
    <message>
        <source>the exact solver is for turning only</source>
        <translation>el método exacto es solo para torneado</translation>
    </message>
    <message>
        <source>Time-domain, as asked.</source>
        <translation>Temporal, como se pidió.</translation>
    </message>
    <message>
        <source>This solver does not see runout, which can move the limit either way; the time-domain solver does.</source>
        <translation>Este método no ve el salto radial, que puede mover el límite en ambos sentidos; el temporal sí.</translation>
    </message>
    <message>
        <source>Floquet, as asked.</source>
        <translation>Floquet, como se pidió.</translation>
    </message>
    <message>
        <source>Zero-order, as asked.</source>
        <translation>Orden cero, como se pidió.</translation>
    </message>
    <message>
        <source>Zero-order averages the uneven pitch and misses flip lobes, so it can call a chattering cut stable.</source>
        <translation>El orden cero promedia el paso variable y omite los lóbulos de doble periodo, por lo que puede dar por estable un corte con retemblado.</translation>
    </message>
    <message>
        <source>Zero-order misses flip lobes, so it can call a chattering cut stable.</source>
        <translation>El orden cero omite los lóbulos de doble periodo, por lo que puede dar por estable un corte con retemblado.</translation>
    </message>
    <message>
        <source>Floquet, and zero-order below %1 rpm, where Floquet is slow and the two agreed at five speeds.</source>
        <translation>Floquet, y orden cero por debajo de %1 rpm, donde Floquet es lento y ambos coincidieron en cinco velocidades.</translation>
    </message>
    <message>
        <source>Floquet, because with the values as entered zero-order would allow %1 at %2 rpm, where chatter starts at %3.</source>
        <translation>Floquet, porque con los valores introducidos el orden cero permitiría %1 a %2 rpm, donde el retemblado empieza a %3.</translation>
    </message>
    <message>
        <source>Floquet, because it also sees flip lobes, helix and uneven pitch.</source>
        <translation>Floquet, porque también ve los lóbulos de doble periodo, la hélice y el paso variable.</translation>
    </message>
    <message>
        <source>%1 rpm is too slow for the time-domain solver to follow these modes; use zero-order</source>
        <translation>%1 rpm es demasiado lento para que el método temporal siga estos modos; use el orden cero</translation>
    </message>
    <message>
        <source>To add cuts, copy them with a header that names the speed, the depth and the result.</source>
        <translation>Para añadir cortes, cópielos con un encabezado que nombre la velocidad, la profundidad y el resultado.</translation>
    </message>
    <message>
        <source>The project has no model. Add one from the Edit menu.</source>
        <translation>El proyecto no tiene modelo. Añada uno desde el menú Editar.</translation>
    </message>
    <message>
        <source>for a new pole, type its frequency and its damping ratio, such as 2473; 0.0012</source>
        <translation>para un polo nuevo, escriba su frecuencia y su amortiguamiento relativo, como 2473; 0,0012</translation>
    </message>
    <message>
        <source>The clipboard holds no text.</source>
        <translation>El portapapeles no contiene texto.</translation>
    </message>
    <message>
        <source>The pasted cells reach past the last column. Start further left, or copy them with their header.</source>
        <translation>Las celdas pegadas sobrepasan la última columna. Empiece más a la izquierda o cópielas con su encabezado.</translation>
    </message>
    <message>
        <source>The printer does not take the pages.</source>
        <translation>La impresora no acepta las páginas.</translation>
    </message>
    <message>
        <source>This is another job: its copy has the cuts switched off, and no tap test of another tool. If it only corrects the job, give --keep-cuts.</source>
        <translation>Es otro trabajo: su copia tiene los cortes desactivados y ningún ensayo de impacto de otra herramienta. Si solo corrige el trabajo, indique --keep-cuts.</translation>
    </message>
    <message>
        <source>must be RPM:MM[:WIDTH[:up|down[:FEED]]], such as 4500:6, not %1</source>
        <translation>debe ser RPM:MM[:ANCHO[:up|down[:AVANCE]]], como 4500:6, no %1</translation>
    </message>
    <message>
        <source>The table lacks surface speeds or a chip load for %1, so those of %2 stand in. Check them.</source>
        <translation>A la tabla le faltan las velocidades de corte o el avance para %1, así que se usan los de %2. Compruébelos.</translation>
    </message>
    <message>
        <source>%1 is more than the stick-out of %2, so the holder would grip the flutes. Measure both from the tip.</source>
        <translation>%1 es más que el voladizo de %2, así que el portaherramientas sujetaría los filos. Mida ambos desde la punta.</translation>
    </message>
    <message>
        <source>A cut of %1 was stable at this speed.</source>
        <translation>Un corte de %1 fue estable a esta velocidad.</translation>
    </message>
    <message>
        <source>May need more power than the machine has (%1).</source>
        <translation>Puede necesitar más potencia de la que tiene la máquina (%1).</translation>
    </message>
    <message>
        <source>May need more torque than the spindle has (%1).</source>
        <translation>Puede necesitar más par del que tiene el husillo (%1).</translation>
    </message>
    <message>
        <source>Deeper than the flutes are long (%1).</source>
        <translation>Más profundo que la longitud de corte (%1).</translation>
    </message>
    <message>
        <source>May bend the tool enough to break it (%1).</source>
        <translation>Puede flexar la herramienta hasta romperla (%1).</translation>
    </message>
    <message>
        <source>May deflect the tool more than is allowed (%1).</source>
        <translation>Puede flexar la herramienta más de lo permitido (%1).</translation>
    </message>
    <message>
        <source>Above the highest surface speed (%1).</source>
        <translation>Por encima de la velocidad de corte máxima (%1).</translation>
    </message>
    <message>
        <source>The range of depths ends before chatter begins. Raise it to find more.</source>
        <translation>El rango de profundidades termina antes de que empiece el retemblado. Amplíelo para encontrar más.</translation>
    </message>
    <message>
        <source>The cuts do not follow the physics, so Lobewise now goes by them alone. Check the number of teeth, uneven pitch and the clamping, and that all cuts had the same set-up.</source>
        <translation>Los cortes no siguen la física, así que Lobewise se guía solo por ellos. Compruebe el número de dientes, el paso desigual, la sujeción y que todos los cortes tuvieran el mismo montaje.</translation>
    </message>
    <message>
        <source>The cuts go about %1 times deeper than the physics allows, so Lobewise now goes by them. Check the stick-out, the material and the units of the depths.</source>
        <translation>Los cortes llegan unas %1 veces más hondo de lo que permite la física, así que Lobewise se guía por ellos. Compruebe el voladizo, el material y las unidades de la profundidad.</translation>
    </message>
    <message>
        <source>Chatter starts about %1 times shallower than the physics says, so Lobewise now goes by the cuts. Check the clamping of part and tool, the stick-out and the material.</source>
        <translation>El retemblado empieza a una profundidad unas %1 veces menor de lo que dice la física, así que Lobewise se guía por los cortes. Compruebe la sujeción de pieza y herramienta, el voladizo y el material.</translation>
    </message>
    <message>
        <source>Not all limits can be kept: they need force coefficients, the tool&apos;s stress needs a job, and turning needs the diameter and the feed.</source>
        <translation>No se pueden respetar todos los límites: necesitan coeficientes de fuerza, la tensión de la herramienta necesita un trabajo, y el torneado el diámetro y el avance.</translation>
    </message>
    <message>
        <source>The model is not used yet: it lacks modes. Estimate the tool&apos;s, or read a tap test.</source>
        <translation>El modelo aún no se usa: le faltan modos. Estime los de la herramienta o lea un ensayo de impacto.</translation>
    </message>
    <message>
        <source>The model is not used yet: it lacks force coefficients. Choose a material.</source>
        <translation>El modelo aún no se usa: le faltan coeficientes de fuerza. Elija un material.</translation>
    </message>
    <message>
        <source>The machine is slow for %1, which wants %2 rpm or more with this tool. Watch for a built-up edge.</source>
        <translation>La máquina es lenta para %1, que pide %2 rpm o más con esta herramienta. Vigile el filo recrecido.</translation>
    </message>
    <message>
        <source>The pitch is uneven and its angles are not known. This result is for even pitch.</source>
        <translation>El paso es desigual y no se conocen sus ángulos. Este resultado es para paso uniforme.</translation>
    </message>
    <message>
        <source>is no part of a cut in this process</source>
        <translation>no forma parte de un corte en este proceso</translation>
    </message>
    <message>
        <source>cannot stand in a file of arguments</source>
        <translation>no puede figurar en un archivo de argumentos</translation>
    </message>
    <message>
        <source>The microphone stopped after %1 s, so the rest of the cut was not heard. Check its plug.</source>
        <translation>El micrófono se detuvo a los %1 s, así que no se oyó el resto del corte. Revise su conexión.</translation>
    </message>
    <message>
        <source>keeps some of its data in another file, which is not read. Save it anew from MATLAB</source>
        <translation>guarda parte de sus datos en otro archivo, que no se lee. Guárdelo de nuevo desde MATLAB</translation>
    </message>
    <message>
        <source>choose one from the list</source>
        <translation>elija uno de la lista</translation>
    </message>
    <message>
        <source>There is one named %1 already. Give this one another name.</source>
        <translation>Ya hay uno llamado %1. Dé otro nombre a este.</translation>
    </message>
    <message>
        <source>The modes are still the placeholders of a blank project, and of no real machine. Replace them, or start a new job.</source>
        <translation>Los modos aún son los de relleno de un proyecto en blanco, y de ninguna máquina real. Sustitúyalos o empiece un trabajo nuevo.</translation>
    </message>
    <message>
        <source>This project holds placeholders, and not your tool. Start a new job.</source>
        <translation>Este proyecto tiene valores de relleno, no su herramienta. Empiece un trabajo nuevo.</translation>
    </message>
    <message>
        <source>is empty, and a band needs both ends. Fill it, or clear the other</source>
        <translation>está vacío, y una banda necesita ambos extremos. Rellénelo o borre el otro</translation>
    </message>
    <message>
        <source>One cut surprised Lobewise. Check that it is logged as you ran it, or run it again.</source>
        <translation>Un corte ha sorprendido a Lobewise. Compruebe que está anotado como lo hizo, o repítalo.</translation>
    </message>
    <message>
        <source>The set-up is weaker than it should be. Check the clamping, the holder and the edges of the tool.</source>
        <translation>El montaje es más débil de lo debido. Revise el amarre, el porta y los filos.</translation>
    </message>
    <message>
        <source>The same cut is logged as both stable and chatter (%1). Correct one, or strike it out.</source>
        <translation>El mismo corte figura como estable y con retemblado (%1). Corrija uno o táchelo.</translation>
    </message>
    <message>
        <source>Chatter came where none was expected (%1). Take care near those speeds.</source>
        <translation>Hubo retemblado donde no se esperaba (%1). Cuidado cerca de esas velocidades.</translation>
    </message>
    <message>
        <source>It may be the part that chatters, and not the tool (%1). Check how it is held.</source>
        <translation>Puede que retiemble la pieza y no la herramienta (%1). Revise su amarre.</translation>
    </message>
    <message>
        <source>is too small a bore for a bar of %1</source>
        <translation>es un agujero demasiado pequeño para una barra de %1</translation>
    </message>
    <message>
        <source>%1 has a unit that does not fit here</source>
        <translation>%1 tiene una unidad que no corresponde aquí</translation>
    </message>
    <message>
        <source>this is a transfer FRF, from point %1 to point %2. If those lie opposite each other at the tip, choose it by its number</source>
        <translation>es una FRF de transferencia, del punto %1 al punto %2. Si están enfrentados en la punta, elíjala por su número</translation>
    </message>
    <message>
        <source>needs --result, since the verdict is %1</source>
        <translation>necesita --result, ya que el veredicto es %1</translation>
    </message>
    <message>
        <source>has %1 feeds, for %2 cuts</source>
        <translation>tiene %1 avances para %2 cortes</translation>
    </message>
    <message>
        <source>is needed, since no single tool of the library is the job&apos;s</source>
        <translation>hace falta, pues no hay una única herramienta de la biblioteca que sea la del trabajo</translation>
    </message>
    <message>
        <source>no cut is left to try</source>
        <translation>no queda ningún corte por probar</translation>
    </message>
    <message>
        <source>The program loads tool 1. If that is another tool, give --tool-number.</source>
        <translation>El programa carga la herramienta 1. Si esa es otra herramienta, indique --tool-number.</translation>
    </message>
    <message>
        <source>Further tests are not worth their cost.</source>
        <translation>Más pruebas no compensan su coste.</translation>
    </message>
    <message>
        <source>The library does not say what the tool is made of. It is taken for carbide.</source>
        <translation>La biblioteca no dice de qué es la herramienta. Se toma por metal duro.</translation>
    </message>
    <message>
        <source>must be given, since the library has no value for %1</source>
        <translation>debe indicarse, pues la biblioteca no tiene valor para %1</translation>
    </message>
    <message>
        <source>The curve %1 is taken for x, along the feed, and %2 for y.</source>
        <translation>La curva %1 se toma para x, en la dirección del avance, y %2 para y.</translation>
    </message>
    <message>
        <source>Measure the stick-out. Then type it in, or tick that it is right.</source>
        <translation>Mida el voladizo. Luego escríbalo, o marque que es correcto.</translation>
    </message>
    <message>
        <source>No curve is used yet. Say where the one that you want was measured.</source>
        <translation>Aún no se usa ninguna curva. Indique dónde se midió la que desea.</translation>
    </message>
    <message>
        <source>The record begins in the cut, so its zero is taken on trust.</source>
        <translation>El registro empieza en pleno corte, así que su cero se acepta sin comprobar.</translation>
    </message>
    <message>
        <source>Hit %1 is clipped by the range of the input, and is left out.</source>
        <translation>El golpe %1 satura la entrada y se omite.</translation>
    </message>
    <message>
        <source>The force of hit %1 is clipped by the range of the input, so the stiffness comes out too low. Tap more lightly.</source>
        <translation>La fuerza del golpe %1 satura la entrada, así que la rigidez sale demasiado baja. Golpee más suave.</translation>
    </message>
    <message>
        <source>The response to hit %1 is clipped by the range of the input, so the stiffness comes out too high. Tap more lightly.</source>
        <translation>La respuesta al golpe %1 satura la entrada, así que la rigidez sale demasiado alta. Golpee más suave.</translation>
    </message>
    <message>
        <source>is silent. Check the sensor and its cable</source>
        <translation>no tiene señal. Revise el sensor y su cable</translation>
    </message>
    <message>
        <source>The hits do not agree, so their average is wrong. Were they in one place and one direction?</source>
        <translation>Los golpes no concuerdan, así que su promedio es erróneo. ¿Se dieron en un mismo punto y dirección?</translation>
    </message>
    <message>
        <source>The record ends while the response still rings, so the damping is in doubt. Record for longer.</source>
        <translation>El registro termina mientras la respuesta aún vibra, así que el amortiguamiento es dudoso. Grabe más tiempo.</translation>
    </message>
    <message>
        <source>has several channels, and none is called %1 as the recording&apos;s is</source>
        <translation>tiene varios canales y ninguno se llama %1 como el de la grabación</translation>
    </message>
    <message>
        <source>The reference sounds like chatter at %1 Hz, and is not used. If it was cut at another speed, give that speed.</source>
        <translation>La referencia suena a retemblado a %1 Hz y no se usa. Si se cortó a otra velocidad, indique esa velocidad.</translation>
    </message>
    <message>
        <source>The reference&apos;s channel is %1, and the recording&apos;s %2. They must be of one sensor.</source>
        <translation>El canal de la referencia es %1 y el de la grabación, %2. Deben ser del mismo sensor.</translation>
    </message>
    <message>
        <source>The reference sounds marginal at %1 Hz. A lighter cut would be a safer one.</source>
        <translation>La referencia suena dudosa a %1 Hz. Un corte más ligero sería más seguro.</translation>
    </message>
    <message>
        <source>The reference rings at %1 Hz, as a slow cut that chatters does too. Make sure that it was stable.</source>
        <translation>La referencia resuena a %1 Hz, como también lo hace un corte lento que retiembla. Asegúrese de que era estable.</translation>
    </message>
    <message>
        <source>No cut is heard in the reference. Make sure that the tool was cutting.</source>
        <translation>No se oye ningún corte en la referencia. Asegúrese de que la herramienta estaba cortando.</translation>
    </message>
    <message>
        <source>The reference is clipped, so its level is in doubt. Record it again with less gain.</source>
        <translation>La referencia está saturada, así que su nivel es dudoso. Grábela de nuevo con menos ganancia.</translation>
    </message>
    <message>
        <source>is in %1 and the recording in %2, so they are not of the same sensor</source>
        <translation>está en %1 y la grabación en %2, así que no son del mismo sensor</translation>
    </message>
    <message>
        <source>Only one of the recording and its reference has a unit. Both are taken to be in %1.</source>
        <translation>Solo una de la grabación y su referencia tiene unidad. Se supone que ambas están en %1.</translation>
    </message>
    <message>
        <source>The published rules take no notice of a reference.</source>
        <translation>Las reglas publicadas no tienen en cuenta una referencia.</translation>
    </message>
    <message>
        <source>Lobes from these modes are mostly %1 % shallower than those of the curve.</source>
        <translation>Los lóbulos de estos modos suelen ser un %1 % menos profundos que los de la curva.</translation>
    </message>
    <message>
        <source>A stiffness of %1 N/µm is implausible for any tool or part. Check the units and the sensitivities.</source>
        <translation>Una rigidez de %1 N/µm no es verosímil para ninguna herramienta ni pieza. Revise las unidades y las sensibilidades.</translation>
    </message>
    <message>
        <source>has a steady line at %1 Hz, which is no pole but the machine&apos;s own, or chatter. If the cut was stable, give a band without it</source>
        <translation>tiene una línea constante a %1 Hz, que no es un polo sino propia de la máquina, o retemblado. Si el corte era estable, indique una banda sin ella</translation>
    </message>
    <message>
        <source>has a row of sharp lines near %1 Hz, of which none dominates, so no pole is credible. A slow cut that chatters looks like this, and has none</source>
        <translation>tiene una fila de líneas agudas cerca de %1 Hz y ninguna domina, así que ningún polo es creíble. Un corte lento que retiembla se ve así y no tiene ninguno</translation>
    </message>
    <message>
        <source>has a line at %1 Hz that comes and goes, so no pole is credible. A cut that chatters has none; if it was stable, choose a steady part</source>
        <translation>tiene una línea a %1 Hz que va y viene, así que ningún polo es creíble. Un corte que retiembla no tiene ninguno; si era estable, elija un tramo uniforme</translation>
    </message>
    <message>
        <source>shows no pole that stays put as the order grows. A cut that chatters has none; if it was stable, record for longer, or give the band</source>
        <translation>no muestra ningún polo que se mantenga al crecer el orden. Un corte que retiembla no tiene ninguno; si era estable, grabe más tiempo o indique la banda</translation>
    </message>
    <message>
        <source>has poles at %1 and %2 Hz, and cannot show which is the less damped. Record for longer, cut deeper, or name the one to take</source>
        <translation>tiene polos a %1 y %2 Hz y no permite ver cuál está menos amortiguado. Grabe más tiempo, corte más profundo o indique cuál tomar</translation>
    </message>
    <message>
        <source>has a sharp line at %1 Hz, on a harmonic of the spindle, so no pole is credible. Change the speed a little</source>
        <translation>tiene una línea aguda a %1 Hz, sobre un armónico del husillo, así que ningún polo es creíble. Cambie un poco la velocidad</translation>
    </message>
    <message>
        <source>shows no pole that both of its halves agree on. A cut that chatters has none; if it was stable, record for longer</source>
        <translation>no muestra ningún polo en el que coincidan sus dos mitades. Un corte que retiembla no tiene ninguno; si era estable, grabe más tiempo</translation>
    </message>
    <message>
        <source>has a line at %1 Hz whose damping cannot be told from none. A cut that chatters has no pole; if it was stable, record for longer</source>
        <translation>tiene una línea a %1 Hz cuyo amortiguamiento no se distingue de cero. Un corte que retiembla no tiene polo; si era estable, grabe más tiempo</translation>
    </message>
    <message>
        <source>The two halves of the recording do not agree on this pole.</source>
        <translation>Las dos mitades de la grabación no coinciden en este polo.</translation>
    </message>
    <message>
        <source>This is %1 dB louder than the reference, but not in new lines as chatter is. Check that the gain is the same, and that the reference was cutting.</source>
        <translation>Suena %1 dB más fuerte que la referencia, pero no en líneas nuevas como el retemblado. Compruebe que la ganancia es la misma y que en la referencia se cortaba.</translation>
    </message>
    <message>
        <source>This is far quieter than the reference. Check that the tool was cutting, that the gain is the same, and that the reference did not chatter.</source>
        <translation>Suena mucho más bajo que la referencia. Compruebe que la herramienta cortaba, que la ganancia es la misma y que la referencia no retemblaba.</translation>
    </message>
    <message>
        <source>The reference holds nothing above %1 Hz, where this cut has a line. Record it at the same sample rate.</source>
        <translation>La referencia no contiene nada por encima de %1 Hz, donde este corte tiene una línea. Grábela con la misma frecuencia de muestreo.</translation>
    </message>
    <message>
        <source>A line at %1 Hz is far from the job&apos;s modes, and is taken for the machine&apos;s.</source>
        <translation>Una línea a %1 Hz queda lejos de los modos del trabajo y se atribuye a la máquina.</translation>
    </message>
    <message>
        <source>Near %1 Hz the spindle&apos;s harmonics lie too close to tell chatter from them. A reference would settle it: a stable cut, recorded with the same sensor and gain.</source>
        <translation>Cerca de %1 Hz los armónicos del husillo están demasiado juntos para distinguir el retemblado. Una referencia lo aclararía: un corte estable, grabado con el mismo sensor y la misma ganancia.</translation>
    </message>
    <message>
        <source>A line at %1 Hz has no sidebands, so it may be the machine&apos;s own, or chatter. Record the entry into the cut too, or give a stable cut as a reference.</source>
        <translation>Una línea a %1 Hz no tiene bandas laterales, así que puede ser propia de la máquina o retemblado. Grabe también la entrada en el corte o indique un corte estable como referencia.</translation>
    </message>
    <message>
        <source>Too few lines of the spindle are heard to be sure of its speed, so chatter could pass for one of them. A stable cut as a reference would settle it.</source>
        <translation>Se oyen muy pocas líneas del husillo para estar seguros de su velocidad, así que el retemblado podría pasar por una de ellas. Un corte estable como referencia lo aclararía.</translation>
    </message>
    <message>
        <source>The quieter part has a line at %1 Hz with sidebands, as chatter has. If the tool was cutting there too, record that part by itself.</source>
        <translation>La parte más silenciosa tiene una línea a %1 Hz con bandas laterales, como el retemblado. Si la herramienta también cortaba ahí, grabe esa parte por separado.</translation>
    </message>
    <message>
        <source>A loud line, %1 Hz, is a multiple of the spindle&apos;s frequency. That is strong runout, or chatter locked to the spindle. A cut at a slightly different speed would settle it.</source>
        <translation>Una línea fuerte, %1 Hz, es múltiplo de la frecuencia del husillo. Es un salto grande o retemblado enganchado al husillo. Un corte a una velocidad algo distinta lo aclararía.</translation>
    </message>
    <message>
        <source>Another sound, such as a voice, is loud enough to hide chatter. Record the cut again in quiet, or choose a part without it.</source>
        <translation>Otro sonido, como una voz, es lo bastante fuerte para ocultar el retemblado. Grabe de nuevo el corte en silencio o elija un tramo sin él.</translation>
    </message>
    <message>
        <source>is a packed archive; unpack it first</source>
        <translation>es un archivo comprimido; descomprímalo primero</translation>
    </message>
    <message>
        <source>is in the format %1, which cannot be read. Export its numbers from the program that made it, as one of: %2</source>
        <translation>tiene el formato %1, que no se puede leer. Exporte sus números desde el programa que lo creó, como uno de: %2</translation>
    </message>
    <message>
        <source>several channels could be the hammer&apos;s; choose one of %1</source>
        <translation>varios canales podrían ser el del martillo; elija uno de %1</translation>
    </message>
    <message>
        <source>choose the channel whose response is in the direction of the hit: %1</source>
        <translation>elija el canal cuya respuesta está en la dirección del golpe: %1</translation>
    </message>
    <message>
        <source>The response is %2, which names the direction of the hit. Choose another with %1.</source>
        <translation>La respuesta es %2, cuyo nombre indica la dirección del golpe. Elija otra con %1.</translation>
    </message>
    <message>
        <source>The response is %2, which is by far the largest. Choose another with %1.</source>
        <translation>La respuesta es %2, que es con mucho la mayor. Elija otra con %1.</translation>
    </message>
    <message>
        <source>%1 names another direction than %2. It is taken to lie along the hit; if it lies across, this is a cross FRF and the stiffness is far too high.</source>
        <translation>%1 indica otra dirección que %2. Se toma como alineado con el golpe; si es transversal, es una FRF cruzada y la rigidez es demasiado alta.</translation>
    </message>
    <message>
        <source>The recorder did not close this file, so it is read to its end.</source>
        <translation>La grabadora no cerró este archivo, así que se lee hasta el final.</translation>
    </message>
    <message>
        <source>Parts of the file differ in their rate or their channels, and were converted to those of the first.</source>
        <translation>Algunas partes del archivo difieren en muestreo o canales, y se convirtieron a los de la primera.</translation>
    </message>
    <message>
        <source>The column %1 is read as rad/s.</source>
        <translation>La columna %1 se lee en rad/s.</translation>
    </message>
    <message>
        <source>A column that rises is taken for the frequencies, in Hz.</source>
        <translation>Una columna creciente se toma como las frecuencias, en Hz.</translation>
    </message>
    <message>
        <source>has no column of frequencies that rise; numbers of rows will not do</source>
        <translation>no tiene una columna de frecuencias crecientes; los números de fila no sirven</translation>
    </message>
    <message>
        <source>the times have no unit that is known, and in seconds they would be only %1 samples a second; give the sample rate</source>
        <translation>los tiempos no tienen una unidad conocida, y en segundos serían solo %1 muestras por segundo; indique el muestreo</translation>
    </message>
    <message>
        <source>A column that rises evenly is taken for the times, in seconds.</source>
        <translation>Una columna que crece uniformemente se toma como los tiempos, en segundos.</translation>
    </message>
    <message>
        <source>The file states %1 samples a second, but its times give %2. Those count.</source>
        <translation>El archivo indica %1 muestras por segundo, pero sus tiempos dan %2. Valen estos.</translation>
    </message>
    <message>
        <source>The step of time is rounded, and the file has no times. The rate is taken as %2 samples a second, and may be off by %3 %. If you know it, give %1.</source>
        <translation>El paso de tiempo está redondeado y el archivo no tiene tiempos. Se toman %2 muestras por segundo, con un error posible del %3 %. Si conoce el valor, indique %1.</translation>
    </message>
    <message>
        <source>give one for the force, and one for the channel of the response</source>
        <translation>indique una para la fuerza y otra para el canal de la respuesta</translation>
    </message>
    <message>
        <source>A sensitivity is not used, since its channel is not in volts.</source>
        <translation>Una sensibilidad no se usa, pues su canal no está en voltios.</translation>
    </message>
    <message>
        <source>The hammer&apos;s channel does not say its unit, so it is read as N.</source>
        <translation>El canal del martillo no indica su unidad, así que se lee en N.</translation>
    </message>
    <message>
        <source>The response does not say its unit, so it is read as %2. If it is in g, say so with %1: the stiffness would be a tenth.</source>
        <translation>La respuesta no indica su unidad, así que se lee en %2. Si está en g, indíquelo con %1: la rigidez sería la décima parte.</translation>
    </message>
    <message>
        <source>already gives the unit, so leave out %1</source>
        <translation>ya fija la unidad; omita %1</translation>
    </message>
    <message>
        <source>The file is in volts, and is read as %1. That is right only if the sensitivities are already in its numbers.</source>
        <translation>El archivo está en voltios y se lee como %1. Solo es correcto si sus números ya incluyen las sensibilidades.</translation>
    </message>
    <message>
        <source>the file holds FRFs, so choose with %1</source>
        <translation>el archivo contiene FRF; elija con %1</translation>
    </message>
    <message>
        <source>a recording takes one sensitivity, or one unit</source>
        <translation>una grabación admite una sensibilidad o una unidad</translation>
    </message>
    <message>
        <source>Of the curves, number %1 is the most flexible, and is used.</source>
        <translation>De las curvas, la número %1 es la más flexible y es la que se usa.</translation>
    </message>
    <message>
        <source>Of %2 channels, %3 vibrates most and is used. Choose another with %1.</source>
        <translation>De %2 canales, %3 es el que más vibra y se usa. Elija otro con %1.</translation>
    </message>
    <message>
        <source>Reading the reference gave these warnings:</source>
        <translation>Al leer la referencia hubo estos avisos:</translation>
    </message>
    <message>
        <source>say which forces lie along the cutting speed and the feed, such as 2=force_cutting_n and 3=force_feed_n</source>
        <translation>indique qué fuerzas siguen la velocidad de corte y el avance, como 2=force_cutting_n y 3=force_feed_n</translation>
    </message>
    <message>
        <source>The larger force, %1, is taken for that along the cutting speed, and %2 for that along the feed.</source>
        <translation>La fuerza mayor, %1, se toma como la de corte, y %2 como la de avance.</translation>
    </message>
    <message>
        <source>the record has no column of feeds, so give the feed of each of its cuts</source>
        <translation>el registro no tiene columna de avances; indique el avance de cada corte</translation>
    </message>
    <message>
        <source>Cuts in the record: %1. Each mean is over the steady part, less the force in the air.</source>
        <translation>Cortes en el registro: %1. Cada media es de la parte estacionaria, menos la fuerza en vacío.</translation>
    </message>
    <message>
        <source>%1 is a share of the tool&apos;s diameter, so it needs a milling project (--project)</source>
        <translation>%1 es una fracción del diámetro de la herramienta, así que necesita un proyecto de fresado (--project)</translation>
    </message>
    <message>
        <source>The library gives no diameter.</source>
        <translation>La biblioteca no da el diámetro.</translation>
    </message>
    <message>
        <source>Its diameter of %1 is outside the %2 to %3 that are modelled.</source>
        <translation>Su diámetro de %1 queda fuera de lo que se modela, de %2 a %3.</translation>
    </message>
    <message>
        <source>The library does not say how large its corner radius is.</source>
        <translation>La biblioteca no dice cuál es su radio de esquina.</translation>
    </message>
    <message>
        <source>Tapered flutes are not modelled.</source>
        <translation>Los filos cónicos no se modelan.</translation>
    </message>
    <message>
        <source>It cuts left-handed, and all cuts here turn the spindle clockwise.</source>
        <translation>Corta a izquierdas, y aquí todos los cortes giran el husillo en sentido horario.</translation>
    </message>
    <message>
        <source>The library&apos;s stick-out of %1 leaves nothing of the tool in the holder, so it is likely a default. Measure it.</source>
        <translation>Con el voladizo de %1 de la biblioteca no queda nada en el porta, así que será un valor por defecto. Mídalo.</translation>
    </message>
    <message>
        <source>The stick-out of %1 is the library&apos;s. Measure it on the tool in its holder.</source>
        <translation>El voladizo de %1 es el de la biblioteca. Mídalo con la herramienta en su porta.</translation>
    </message>
    <message>
        <source>the library has no tool %1</source>
        <translation>la biblioteca no tiene la herramienta %1</translation>
    </message>
    <message>
        <source>%1 tools fit; name one, or give its # and number: %2</source>
        <translation>coinciden %1 herramientas; nombre una, o indique # y su número: %2</translation>
    </message>
    <message>
        <source>The library does not say whether its sizes are millimetres or inches.</source>
        <translation>La biblioteca no dice si sus medidas son milímetros o pulgadas.</translation>
    </message>
    <message>
        <source>The library&apos;s %1 of %2 is no size that a tool can have.</source>
        <translation>El valor %1 de la biblioteca, %2, no es una medida posible de una herramienta.</translation>
    </message>
    <message>
        <source>is neither beside the library nor in the folder Bit</source>
        <translation>no está junto a la biblioteca ni en la carpeta Bit</translation>
    </message>
    <message>
        <source>is not a tool of FreeCAD</source>
        <translation>no es una herramienta de FreeCAD</translation>
    </message>
    <message>
        <source>none of its tools can be read: %1</source>
        <translation>no se puede leer ninguna de sus herramientas: %1</translation>
    </message>
    <message>
        <source>Tools whose files cannot be read are left out (%1): %2</source>
        <translation>Se omiten las herramientas cuyos archivos no se pueden leer (%1): %2</translation>
    </message>
    <message>
        <source>There is no production cut yet. Log a stable test cut first.</source>
        <translation>Aún no hay corte de producción. Registre antes una prueba estable.</translation>
    </message>
    <message>
        <source>%1 is another tool: the cuts were made with a diameter of %2 and %3 teeth.</source>
        <translation>%1 es otra herramienta: los cortes se hicieron con un diámetro de %2 y %3 dientes.</translation>
    </message>
    <message>
        <source>The presets hold for the job&apos;s stick-out of %1, and the library has %2.</source>
        <translation>Los preajustes valen para el voladizo del trabajo, %1, y la biblioteca tiene %2.</translation>
    </message>
    <message>
        <source>is neither a tool nor a holder</source>
        <translation>no es una herramienta ni un portaherramientas</translation>
    </message>
    <message>
        <source>holds no tools</source>
        <translation>no contiene herramientas</translation>
    </message>
    <message>
        <source>holds more than the limit of %1 tools</source>
        <translation>contiene más del límite de %1 herramientas</translation>
    </message>
    <message>
        <source>the archive is damaged or cut short</source>
        <translation>el archivo comprimido está dañado o incompleto</translation>
    </message>
    <message>
        <source>is an archive, but not of one tool library of Fusion</source>
        <translation>es un archivo comprimido, pero no de una sola biblioteca de Fusion</translation>
    </message>
    <message>
        <source>9000 to 9999 are for the machine&apos;s own macros</source>
        <translation>del 9000 al 9999 son para las macros de la máquina</translation>
    </message>
    <message>
        <source>a Haas has no code for mist; choose flood or off</source>
        <translation>una Haas no tiene código para niebla; elija chorro o apagado</translation>
    </message>
    <message>
        <source>Mist is M7, which not every machine has. Check yours.</source>
        <translation>La niebla es M7, que no todas las máquinas tienen. Compruebe la suya.</translation>
    </message>
    <message>
        <source>no channel is a velocity: %2. If one is, give its unit, such as mm/s, or its %1</source>
        <translation>ningún canal es una velocidad: %2. Si alguno lo es, indique su unidad, como mm/s, o su %1</translation>
    </message>
    <message>
        <source>choose the velocity among %1</source>
        <translation>elija la velocidad entre %1</translation>
    </message>
    <message>
        <source>The velocity is the channel %1.</source>
        <translation>La velocidad es el canal %1.</translation>
    </message>
    <message>
        <source>this cut is %1 deeper than the earlier passes and would also take the ledge under them, which no stable cut so far can clear. Start on a fresh edge.</source>
        <translation>este corte es %1 más profundo que las pasadas anteriores y se llevaría también el escalón bajo ellas, que ningún corte estable hasta ahora puede quitar. Empiece en un borde nuevo.</translation>
    </message>
    <message>
        <source>At a depth of %1 the holder would touch the stock, since the tool sticks out %2.</source>
        <translation>A una profundidad de %1 el porta tocaría el material, pues la herramienta sobresale %2.</translation>
    </message>
    <message>
        <source>is needed for a step-over: how deep were the earlier passes?</source>
        <translation>hace falta para desplazarse: ¿qué profundidad tenían las pasadas anteriores?</translation>
    </message>
    <message>
        <source>A cut that is only %1 wide or deep is too fine to program.</source>
        <translation>Un corte de solo %1 de ancho o de profundidad es demasiado fino para programarlo.</translation>
    </message>
    <message>
        <source>%1 is too short to judge this cut, which needs %2 or more</source>
        <translation>%1 es demasiado corto para juzgar este corte, que necesita %2 o más</translation>
    </message>
    <message>
        <source>The cut is over in under a second. Stock of %1 is easier to judge.</source>
        <translation>El corte dura menos de un segundo. Con %1 de material se juzga mejor.</translation>
    </message>
    <message>
        <source>The program first clears the ledge under the earlier passes (passes: %1), and stops. Judge only the pass after that.</source>
        <translation>El programa quita primero el escalón bajo las pasadas anteriores (pasadas: %1) y se detiene. Juzgue solo la pasada siguiente.</translation>
    </message>
    <message>
        <source>must have as many entries as %1</source>
        <translation>debe tener tantas entradas como %1</translation>
    </message>
    <message>
        <source>The best at another width or direction.</source>
        <translation>El mejor con otro ancho u otra dirección.</translation>
    </message>
    <message>
        <source>A stiffness of %1 N/µm is implausible: this job&apos;s tool should have about %2. Too stiff a tool gives cuts that chatter. Check the units, the sensitivities, the channel and the stick-out, and that the tap was at the tip.</source>
        <translation>Una rigidez de %1 N/µm no es verosímil: la herramienta de este trabajo debería tener unos %2. Una herramienta demasiado rígida da cortes que vibran. Revise las unidades, las sensibilidades, el canal y el voladizo, y que el golpe fuera en la punta.</translation>
    </message>
    <message>
        <source>A stiffness of %1 N/µm is implausible: this job&apos;s tool should have about %2. Check the units, the sensitivities and the stick-out, and that the tool is tight.</source>
        <translation>Una rigidez de %1 N/µm no es verosímil: la herramienta de este trabajo debería tener unos %2. Revise las unidades, las sensibilidades y el voladizo, y que la herramienta esté apretada.</translation>
    </message>
    <message>
        <source>A ktc of %1 N/mm² is implausible: %2 should have about %3. Check the units, the depth and the feeds.</source>
        <translation>Un ktc de %1 N/mm² no es verosímil: %2 debería tener unos %3. Revise las unidades, la profundidad y los avances.</translation>
    </message>
    <message>
        <source>only a milling cut has a width, a feed per tooth and a direction to choose</source>
        <translation>solo en fresado se pueden elegir el ancho, el avance por diente y la dirección</translation>
    </message>
    <message>
        <source>it takes a model to tell of one width from another, and the model-free learner has none</source>
        <translation>hace falta un modelo para deducir un ancho de otro, y el aprendizaje sin modelo no lo tiene</translation>
    </message>
    <message>
        <source>a map library holds one width, feed and direction</source>
        <translation>una biblioteca de mapas contiene un solo ancho, avance y dirección</translation>
    </message>
    <message>
        <source>At a width of %1 the feed gives a chip %2 times as thick as usual. Let the feed vary too, or lower it.</source>
        <translation>Con un ancho de %1, el avance da una viruta %2 veces más gruesa de lo habitual. Deje variar también el avance, o bájelo.</translation>
    </message>
    <message>
        <source>holds only cross FRFs, whose response is in another direction than the hit: %1. They give no stiffness, so measure both in one direction</source>
        <translation>solo contiene FRF cruzadas, cuya respuesta está en otra dirección que el golpe: %1. No dan la rigidez; mida ambos en una misma dirección</translation>
    </message>
    <message>
        <source>These are cross or transfer FRFs, and are left out: %1.</source>
        <translation>Estas son FRF cruzadas o de transferencia, y se omiten: %1.</translation>
    </message>
    <message>
        <source>no direct FRF has the direction %1; choose one of %2</source>
        <translation>ninguna FRF directa tiene la dirección %1; elija una de %2</translation>
    </message>
    <message>
        <source>The curve %1 names another direction, and is taken for %2.</source>
        <translation>La curva %1 indica otra dirección, y se toma para %2.</translation>
    </message>
    <message>
        <source>The sign of the FRF is wrong over a part of it, which a driving point cannot have. The sensor may sit away from the hit or across it, or lag behind the hammer.</source>
        <translation>El signo de la FRF es erróneo en una parte, lo que no puede ocurrir en el punto de excitación. El sensor quizá esté lejos del golpe o transversal a él, o vaya con retraso respecto al martillo.</translation>
    </message>
    <message>
        <source>the force is in volts, so give the sensitivity of the hammer, such as 2.25mV/N, and that of a sensor in volts, such as 10mV/g</source>
        <translation>la fuerza está en voltios; indique la sensibilidad del martillo, como 2.25mV/N, y la de un sensor en voltios, como 10mV/g</translation>
    </message>
    <message>
        <source>the response is in volts, so give the sensitivity of the sensor, such as 10mV/g</source>
        <translation>la respuesta está en voltios; indique la sensibilidad del sensor, como 10mV/g</translation>
    </message>
    <message>
        <source>is a cross FRF: the response is in another direction than the hit, so it gives no stiffness. Measure both in one direction</source>
        <translation>es una FRF cruzada: la respuesta está en otra dirección que el golpe, así que no da la rigidez. Mida ambos en una misma dirección</translation>
    </message>
    <message>
        <source>This is a transfer FRF, from point %1 to point %2. Its stiffness is right only if those lie opposite each other at the tip, as a driving point.</source>
        <translation>Es una FRF de transferencia, del punto %1 al punto %2. Su rigidez solo es correcta si están enfrentados en la punta, como un punto de excitación.</translation>
    </message>
    <message>
        <source>the times must rise, without more pauses than samples. If the samples are even, give their rate with %1</source>
        <translation>los tiempos deben crecer, sin más pausas que muestras. Si las muestras son uniformes, indique su muestreo con %1</translation>
    </message>
    <message>
        <source>The record pauses for %1 s. That is left out, so later times are less.</source>
        <translation>El registro se detiene %1 s. Eso se omite, así que los tiempos posteriores son menores.</translation>
    </message>
    <message>
        <source>The times are uneven, so the samples were moved onto even ones, %1 a second. Pauses take %2 % of the record.</source>
        <translation>Los tiempos son irregulares, así que las muestras se llevaron a tiempos uniformes, %1 por segundo. Las pausas ocupan el %2 % del registro.</translation>
    </message>
    <message>
        <source>The tool does not explain the chatter near %1 Hz, so the map allows for a mode of the part or the spindle there. A tap test would settle it.</source>
        <translation>La herramienta no explica el retemblado cerca de %1 Hz, así que el mapa cuenta con un modo de la pieza o del husillo en esa frecuencia. Un ensayo de impacto lo aclararía.</translation>
    </message>
    <message>
        <source>It may be the part or the spindle that chatters, near %1 Hz. Lobewise allows for that. Check how the part is held.</source>
        <translation>Puede que sea la pieza o el husillo lo que retiembla, cerca de %1 Hz. Lobewise lo tiene en cuenta. Revise el amarre de la pieza.</translation>
    </message>
    <message>
        <source>%1 has another decimal mark than other numbers. Use only points, or only commas</source>
        <translation>%1 tiene un separador decimal distinto del de otros números. Use solo puntos o solo comas</translation>
    </message>
    <message>
        <source>%1 is not read as a negative number. Write a minus before its digits</source>
        <translation>%1 no se lee como número negativo. Escriba un signo menos delante de sus cifras</translation>
    </message>
    <message>
        <source>%1 has a unit. Write it in the column&apos;s title, and only numbers below</source>
        <translation>%1 lleva una unidad. Escríbala en el título de la columna, y debajo solo números</translation>
    </message>
    <message>
        <source>At this width, chatter allows only very shallow cuts. Let the width vary too, shorten the stick-out, or hold the part more firmly.</source>
        <translation>Con este ancho, el retemblado solo permite cortes muy poco profundos. Deje variar también el ancho, acorte el voladizo o amarre la pieza con más firmeza.</translation>
    </message>
    <message>
        <source>With these values it is another job, so the project&apos;s cuts, and any tap test of another tool, are left out.</source>
        <translation>Con estos valores es otro trabajo, así que se omiten los cortes del proyecto y cualquier ensayo de impacto de otra herramienta.</translation>
    </message>
    <message>
        <source>no cut is left to try. %1</source>
        <translation>no queda ningún corte por probar. %1</translation>
    </message>
    <message>
        <source>Was cut %1 really stable at %2 and %3 rpm? That is so unlikely that nothing rests on it until another cut confirms it. If it is mistyped, correct it.</source>
        <translation>¿De verdad fue estable el corte %1 con %2 y %3 rpm? Es tan improbable que nada se basa en él hasta que otro corte lo confirme. Si está mal escrito, corríjalo.</translation>
    </message>
    <message>
        <source>Was cut %1 really made at %2 and %3 rpm? The spindle cannot turn that fast, so nothing rests on it. Correct the cut, or the machine.</source>
        <translation>¿De verdad se hizo el corte %1 con %2 y %3 rpm? El husillo no gira tan rápido, así que nada se basa en él. Corrija el corte o la máquina.</translation>
    </message>
    <message>
        <source>The most promising speed, cut back from %1 to keep the risk within %2 %.</source>
        <translation>La velocidad más prometedora, rebajada desde %1 para que el riesgo no pase del %2 %.</translation>
    </message>
    <message>
        <source>The most promising cut at the part&apos;s depth, with a risk within %1 %.</source>
        <translation>El corte más prometedor a la profundidad de la pieza, con un riesgo de hasta el %1 %.</translation>
    </message>
    <message>
        <source>The most promising cut with a risk within %1 %. The peak of the gain lies beyond that.</source>
        <translation>El corte más prometedor con un riesgo de hasta el %1 %. El máximo de la ganancia queda más allá.</translation>
    </message>
    <message>
        <source>The most promising cut, by its removal rate and its chance.</source>
        <translation>El corte más prometedor por su tasa de arranque y su probabilidad.</translation>
    </message>
    <message>
        <source>The most promising cut: it would remove %1 % more than the best so far.</source>
        <translation>El corte más prometedor: arrancaría un %1 % más que el mejor hasta ahora.</translation>
    </message>
    <message>
        <source>The modes are the placeholders of a blank project, so no cut can be advised. Replace them, or start a new job.</source>
        <translation>Los modos son los valores provisionales de un proyecto vacío, así que no se puede aconsejar ningún corte. Sustitúyalos o empiece un trabajo nuevo.</translation>
    </message>
    <message>
        <source>Most cuts were marginal, so the noise is probably not chatter. Check the runout, the edges and the clamping.</source>
        <translation>La mayoría de los cortes fueron dudosos, así que el ruido probablemente no es retemblado. Revise el salto, los filos y la sujeción.</translation>
    </message>
    <message>
        <source>Further tests would teach too little.</source>
        <translation>Más pruebas enseñarían demasiado poco.</translation>
    </message>
    <message>
        <source>The best cut has reached a limit of the machine, the tool or the range, so no test can gain more.</source>
        <translation>El mejor corte ha llegado a un límite de la máquina, la herramienta o el rango, así que ninguna prueba puede ganar más.</translation>
    </message>
    <message>
        <source>No speed is expected to add more than %1 % to the best cut. Testing stops below %2 %.</source>
        <translation>No se espera que ninguna velocidad añada más de un %1 % al mejor corte. Las pruebas terminan por debajo del %2 %.</translation>
    </message>
    <message>
        <source>Every better cut is more likely to chatter than you allow. Allow more risk to go on.</source>
        <translation>Todo corte mejor tiene más probabilidad de retemblar de la que usted permite. Permita más riesgo para seguir.</translation>
    </message>
    <message>
        <source>Every better cut is a long shot, or is beyond a limit.</source>
        <translation>Todo corte mejor es muy improbable o supera un límite.</translation>
    </message>
    <message>
        <source>No cut of the part&apos;s depth is likely to run quietly within the limits. Let the width vary, or take several passes.</source>
        <translation>Es improbable que un corte a la profundidad de la pieza vaya suave dentro de los límites. Deje variar el ancho o haga varias pasadas.</translation>
    </message>
    <message>
        <source>This set-up cannot do it: it is likely to chatter even in the shallowest cut that an edge can take. Shorten the tool, take a thicker one, or cut less wide.</source>
        <translation>Este montaje no puede: es probable que retiemble incluso con el corte más somero que admite un filo. Acorte la herramienta, use una más gruesa o corte con menos ancho.</translation>
    </message>
    <message>
        <source>An estimate that no test supports yet. Run it as a test, and be ready to stop.</source>
        <translation>Una estimación que aún no respalda ninguna prueba. Hágala como prueba y esté listo para parar.</translation>
    </message>
    <message>
        <source>A last test: if it is stable, it gives a better production cut, with room in speed on both sides.</source>
        <translation>Una última prueba: si es estable, da un mejor corte de producción, con margen de velocidad a ambos lados.</translation>
    </message>
    <message>
        <source>needs the residual likelihood</source>
        <translation>necesita la verosimilitud de residuos</translation>
    </message>
    <message>
        <source>grid goes with a number of values or a library, and no other sampler does</source>
        <translation>grid va con un número de valores o una biblioteca, y ningún otro muestreador</translation>
    </message>
    <message>
        <source>the published form and the linear prior go with the model-free learner only</source>
        <translation>la forma publicada y el prior lineal solo van con el aprendizaje sin modelo</translation>
    </message>
    <message>
        <source>A frequency of %1 Hz is implausible: this job&apos;s tool should ring at about %2. Check that the file is not in rad/s, and the stick-out.</source>
        <translation>Una frecuencia de %1 Hz es inverosímil: la herramienta de este trabajo debería vibrar a unos %2. Compruebe que el archivo no esté en rad/s, y el voladizo.</translation>
    </message>
    <message>
        <source>The tap test does not fit this tool, so Lobewise also allows for the modes that its size gives.</source>
        <translation>El ensayo de impacto no encaja con esta herramienta, así que Lobewise también tiene en cuenta los modos que dan sus medidas.</translation>
    </message>
    <message>
        <source>is needed, since no deeper cut is proposed. Measure it.</source>
        <translation>hace falta, pues no se propone ningún corte más profundo. Mídala.</translation>
    </message>
    <message>
        <source>is not a text file, or is UTF-16 without its mark; save it as UTF-8</source>
        <translation>no es un archivo de texto, o es UTF-16 sin su marca; guárdelo como UTF-8</translation>
    </message>
    <message>
        <source>So deep that the holder nears the stock, or deeper than the wall is high (%1).</source>
        <translation>Tan profundo que el portaherramientas se acerca al material, o más que la altura de la pared (%1).</translation>
    </message>
    <message>
        <source>Above the machine&apos;s highest feed (%1).</source>
        <translation>Por encima del avance máximo de la máquina (%1).</translation>
    </message>
    <message>
        <source>At a speed that the spindle does not have (%1).</source>
        <translation>A una velocidad que el husillo no tiene (%1).</translation>
    </message>
    <message>
        <source>Only a library of Fusion, as .tools or .json, can take presets.</source>
        <translation>Solo una biblioteca de Fusion, como .tools o .json, admite preajustes.</translation>
    </message>
    <message>
        <source>is not valid XML: %1</source>
        <translation>no es XML válido: %1</translation>
    </message>
    <message>
        <source>%1 is not a letter with a number</source>
        <translation>%1 no es una letra con un número</translation>
    </message>
    <message>
        <source>A LinuxCNC tool table names no unit and no shapes. Its sizes are read in %1, and its tools as flat end mills unless their remarks say otherwise. Check the diameter.</source>
        <translation>Una tabla de herramientas de LinuxCNC no indica unidad ni formas. Sus medidas se leen en %1, y sus herramientas como fresas planas salvo que el comentario diga otra cosa. Compruebe el diámetro.</translation>
    </message>
    <message>
        <source>is not a tool library of Fusion (.json, .tools, .hsmlib), FreeCAD (.fctb, .fctl) or LinuxCNC (.tbl)</source>
        <translation>no es una biblioteca de herramientas de Fusion (.json, .tools, .hsmlib), FreeCAD (.fctb, .fctl) ni LinuxCNC (.tbl)</translation>
    </message>
    <message>
        <source>Grbl slows down to its limits without a word. It needs a $30 of %1 rpm and a $110 of %2 mm/min or more.</source>
        <translation>Grbl se frena hasta sus límites sin avisar. Necesita un $30 de %1 rpm y un $110 de %2 mm/min o más.</translation>
    </message>
    <message>
        <source>%1 is more than the stick-out of %2, so the holder would grip the neck. Measure both from the tip.</source>
        <translation>%1 es más que el voladizo de %2, así que el portaherramientas sujetaría el cuello. Mida ambos desde la punta.</translation>
    </message>
    <message>
        <source>%1 is less than the flute length of %2. Measure from the tip to the top of the neck.</source>
        <translation>%1 es menos que la longitud de los filos, %2. Mida de la punta al final del cuello.</translation>
    </message>
    <message>
        <source>%1 is more than the height or the length, so this is no thin wall</source>
        <translation>%1 es más que la altura o la longitud, así que no es una pared delgada</translation>
    </message>
    <message>
        <source>The spindle cannot turn at %1 rpm.</source>
        <translation>El husillo no puede girar a %1 rpm.</translation>
    </message>
    <message>
        <source>At %1 rpm the feed is above the machine&apos;s highest.</source>
        <translation>A %1 rpm el avance supera el máximo de la máquina.</translation>
    </message>
    <message>
        <source>The flute length is not given, so no cut deeper than %1 is proposed.</source>
        <translation>No se ha dado la longitud de los filos, así que no se propone ningún corte de más de %1.</translation>
    </message>
    <message>
        <source>Machining centre, 30 taper</source>
        <translation>Centro de mecanizado, cono 30</translation>
    </message>
    <message>
        <source>Machining centre, 40 taper</source>
        <translation>Centro de mecanizado, cono 40</translation>
    </message>
    <message>
        <source>Machining centre, 50 taper</source>
        <translation>Centro de mecanizado, cono 50</translation>
    </message>
    <message>
        <source>Toolroom or knee mill</source>
        <translation>Fresadora de torreta</translation>
    </message>
    <message>
        <source>Benchtop mill</source>
        <translation>Fresadora de sobremesa</translation>
    </message>
    <message>
        <source>Router</source>
        <translation>Fresadora de pórtico ligera</translation>
    </message>
    <message>
        <source>Desktop router</source>
        <translation>Fresadora de escritorio</translation>
    </message>
    <message>
        <source>Robot with a spindle</source>
        <translation>Robot con husillo</translation>
    </message>
    <message>
        <source>CNC lathe</source>
        <translation>Torno CNC</translation>
    </message>
    <message>
        <source>Toolroom lathe with gears</source>
        <translation>Torno paralelo con engranajes</translation>
    </message>
    <message>
        <source>Benchtop lathe</source>
        <translation>Torno de sobremesa</translation>
    </message>
    <message>
        <source>its speeds must be ascending, but %1 rpm follows %2</source>
        <translation>sus velocidades deben ser crecientes, pero %1 rpm sigue a %2</translation>
    </message>
    <message>
        <source>needs a speed above 0</source>
        <translation>necesita una velocidad mayor que 0</translation>
    </message>
    <message>
        <source>holds none of the machine&apos;s speeds</source>
        <translation>no contiene ninguna velocidad de la máquina</translation>
    </message>
    <message>
        <source>%1 rpm is too fast for %2, which takes %3 rpm at most with this tool. Take a smaller tool, or give a range of speeds to cut at anyway.</source>
        <translation>%1 rpm es demasiado para %2, que con esta herramienta admite %3 rpm como mucho. Use una herramienta menor, o dé un rango de velocidades para cortar de todos modos.</translation>
    </message>
    <message>
        <source>is too low for this feed even at %1 rpm. Lower the feed.</source>
        <translation>es demasiado bajo para este avance incluso a %1 rpm. Baje el avance.</translation>
    </message>
    <message>
        <source>a centre leaves no room for a boring bar</source>
        <translation>un contrapunto no deja sitio a una barra de mandrinar</translation>
    </message>
    <message>
        <source>is needed for process damping, which depends on the cutting speed</source>
        <translation>hace falta para el amortiguamiento del proceso, que depende de la velocidad de corte</translation>
    </message>
    <message>
        <source>Slow down to %1 rpm: expect about %2 deep, against %3 at %4 rpm.</source>
        <translation>Baje a %1 rpm: espere unos %2 de profundidad, frente a %3 a %4 rpm.</translation>
    </message>
    <message>
        <source>Shorten the overhang to %1: expect about %2 deep, against %3 at %4 rpm.</source>
        <translation>Acorte el voladizo a %1: espere unos %2 de profundidad, frente a %3 a %4 rpm.</translation>
    </message>
    <message>
        <source>Take a carbide bar: expect about %1 deep, against %2 at %3 rpm.</source>
        <translation>Use una barra de metal duro: espere unos %1 de profundidad, frente a %2 a %3 rpm.</translation>
    </message>
    <message>
        <source>Take a damped bar: expect about %1 deep, against %2 at %3 rpm.</source>
        <translation>Use una barra amortiguada: espere unos %1 de profundidad, frente a %2 a %3 rpm.</translation>
    </message>
    <message>
        <source>cannot go with %1</source>
        <translation>no puede ir con %1</translation>
    </message>
    <message>
        <source>is missing, and so is %1</source>
        <translation>falta, y también %1</translation>
    </message>
    <message>
        <source>No cut is heard in %1.</source>
        <translation>No se oye ningún corte en %1.</translation>
    </message>
    <message>
        <source>The recording holds nothing above %1 Hz, so higher chatter cannot be heard.</source>
        <translation>La grabación no contiene nada por encima de %1 Hz, así que no se oye un retemblado más agudo.</translation>
    </message>
    <message>
        <source>This job can chatter near %1 Hz, and the recording holds nothing above %2 Hz. Record at a higher sample rate.</source>
        <translation>Este trabajo puede retemblar cerca de %1 Hz, y la grabación no contiene nada por encima de %2 Hz. Grabe con mayor frecuencia de muestreo.</translation>
    </message>
    <message>
        <source>cut %1</source>
        <translation>corte %1</translation>
    </message>
    <message>
        <source>cuts %1</source>
        <translation>cortes %1</translation>
    </message>
    <message>
        <source>No speed is likely to end the chatter by itself.</source>
        <translation>No es probable que ninguna velocidad acabe por sí sola con el retemblado.</translation>
    </message>
    <message>
        <source>A depth of %1 is likely to run quietly at %2 rpm.</source>
        <translation>Es probable que una profundidad de %1 corte sin retemblar a %2 rpm.</translation>
    </message>
    <message>
        <source>A width of %1 is likely to run quietly at the full depth and %2 rpm.</source>
        <translation>Es probable que un ancho de %1 corte sin retemblar a toda la profundidad y %2 rpm.</translation>
    </message>
    <message>
        <source>No chatter is heard in it. Check the speed, and record while the tool chatters.</source>
        <translation>No se oye retemblado. Compruebe la velocidad y grabe mientras la herramienta retiembla.</translation>
    </message>
    <message>
        <source>No speed is left to try. Cut less deep or less wide, or shorten the tool.</source>
        <translation>No queda ninguna velocidad por probar. Reduzca la profundidad o el ancho, o acorte la herramienta.</translation>
    </message>
    <message>
        <source>the project names no paper</source>
        <translation>el proyecto no cita ningún artículo</translation>
    </message>
    <message>
        <source>the table does not give the width of its cuts. Type it: a slot is 100 %</source>
        <translation>la tabla no indica el ancho de sus cortes. Escríbalo: una ranura es 100 %</translation>
    </message>
    <message>
        <source>At one speed in twenty, lobes from these modes are over %1 % deeper than those of the curve. The priors are widened for that.</source>
        <translation>A una de cada veinte velocidades, los lóbulos de estos modos son más de un %1 % más profundos que los de la curva. Las distribuciones previas se ensanchan por ello.</translation>
    </message>
    <message>
        <source>has %1 values, and needs %2</source>
        <translation>tiene %1 valores y necesita %2</translation>
    </message>
    <message>
        <source>needs at least %1 values that rise</source>
        <translation>necesita al menos %1 valores crecientes</translation>
    </message>
    <message>
        <source>No temporary file can be written.</source>
        <translation>No se puede escribir un archivo temporal.</translation>
    </message>
    <message>
        <source>changes within the record. Give each width and direction a file of its own</source>
        <translation>cambia dentro del registro. Use un archivo para cada ancho y sentido</translation>
    </message>
    <message>
        <source>A tool and holder of this size explain the known modes only within %1 %, so the changed limit is rough. Check the job&apos;s dimensions.</source>
        <translation>Una herramienta y un portaherramientas de este tamaño explican los modos conocidos solo con un error del %1 %, así que el límite cambiado es aproximado. Revise las medidas del trabajo.</translation>
    </message>
    <message>
        <source>cannot all hold at once: %1 between %2 and %3 conflicts with the others</source>
        <translation>no pueden cumplirse todas a la vez: %1 entre %2 y %3 contradice las demás</translation>
    </message>
    <message>
        <source>The limit of surface speed, %1 rpm with this tool, hides a better lobe: about %2 deep at %3 rpm, against %4 at %5 rpm. Raise the limit if the edge stands it.</source>
        <translation>El límite de velocidad de corte, %1 rpm con esta herramienta, oculta un lóbulo mejor: unos %2 de profundidad a %3 rpm, frente a %4 a %5 rpm. Suba el límite si el filo lo soporta.</translation>
    </message>
    <message>
        <source>the table does not give the width of its cuts, and they look like slots, not like the project&apos;s %1. Give the width; a slot is %2</source>
        <translation>la tabla no indica el ancho de sus cortes, y parecen ranuras, no los %1 del proyecto. Indique el ancho; una ranura es %2</translation>
    </message>
    <message>
        <source>The table does not give the width of its cuts, so it is taken as the project&apos;s, %1.</source>
        <translation>La tabla no indica el ancho de sus cortes, así que se toma el del proyecto, %1.</translation>
    </message>
    <message>
        <source>The table does not give the direction of its cuts, so it is taken as the project&apos;s.</source>
        <translation>La tabla no indica el sentido de sus cortes, así que se toma el del proyecto.</translation>
    </message>
    <message>
        <source>must end in .png, .pdf, .svg, .csv, .mat or .json</source>
        <translation>debe terminar en .png, .pdf, .svg, .csv, .mat o .json</translation>
    </message>
    <message>
        <source>holds only a rising column, such as the times, and no values of a signal</source>
        <translation>solo contiene una columna creciente, como los tiempos, y ningún valor de una señal</translation>
    </message>
    <message>
        <source>is no folder</source>
        <translation>no es una carpeta</translation>
    </message>
    <message>
        <source>The project has no job, so nothing in the shop is known to be like it.</source>
        <translation>El proyecto no tiene trabajo, así que no se conoce nada parecido en el taller.</translation>
    </message>
    <message>
        <source>%1 is none of the jobs that it learns from</source>
        <translation>%1 no es ninguno de los trabajos de los que aprende</translation>
    </message>
    <message>
        <source>no job is on the machine %1</source>
        <translation>no hay ningún trabajo en la máquina %1</translation>
    </message>
    <message>
        <source>must end in .xlsx, .csv or .pdf</source>
        <translation>debe terminar en .xlsx, .csv o .pdf</translation>
    </message>
    <message>
        <source>another program has changed it</source>
        <translation>otro programa lo ha cambiado</translation>
    </message>
    <message>
        <source>cannot be written: another program is writing it</source>
        <translation>no se puede escribir: otro programa lo está escribiendo</translation>
    </message>
    <message>
        <source>Passed over: %1</source>
        <translation>Omitido: %1</translation>
    </message>
    <message>
        <source>holds more than %1 projects</source>
        <translation>contiene más de %1 proyectos</translation>
    </message>
    <message>
        <source>is no ordinary file</source>
        <translation>no es un archivo normal</translation>
    </message>
    <message>
        <source>%1 is read-only: it teaches other jobs, and nothing is written to it.</source>
        <translation>%1 es de solo lectura: enseña a otros trabajos y no se escribe nada en él.</translation>
    </message>
    <message>
        <source>must be a date such as 2026-03-31</source>
        <translation>debe ser una fecha como 2026-03-31</translation>
    </message>
    <message>
        <source>%1 is left out: no single tool of the library is its own.</source>
        <translation>Se omite %1: ninguna herramienta concreta de la biblioteca es la suya.</translation>
    </message>
    <message>
        <source>%1 is left out: the library has its tool at another stick-out.</source>
        <translation>Se omite %1: la biblioteca tiene su herramienta con otro voladizo.</translation>
    </message>
    <message>
        <source>No job with a production cut has a tool of this library, at the same stick-out.</source>
        <translation>Ningún trabajo con corte de producción tiene una herramienta de esta biblioteca con el mismo voladizo.</translation>
    </message>
    <message>
        <source>When this job was done before, %1 ran quietly at this speed. One test confirms it here.</source>
        <translation>La vez anterior, %1 fue silencioso a esta velocidad. Una prueba lo confirma aquí.</translation>
    </message>
    <message>
        <source>Remembered from when this job was done before. Run it as a test, and be ready to stop.</source>
        <translation>Recordado de la vez anterior. Hágalo como prueba y esté listo para parar.</translation>
    </message>
    <message>
        <source>This learner takes nothing from the cuts of other jobs.</source>
        <translation>Este método de aprendizaje no toma nada de los cortes de otros trabajos.</translation>
    </message>
    <message>
        <source>The cuts here contradict what the shop remembers, above all from %1, so Lobewise now goes by them alone. Check that the tool is the one that is named. If the machine has crashed or was rebuilt, say so in the shop&apos;s book.</source>
        <translation>Estos cortes contradicen lo que recuerda el taller, sobre todo de %1, así que Lobewise se guía ahora solo por ellos. Compruebe que la herramienta es la indicada. Si la máquina ha sufrido un choque o se ha reacondicionado, anótelo en el libro del taller.</translation>
    </message>
    <message>
        <source>Lobewise does not follow %1</source>
        <translation>Lobewise no sigue %1</translation>
    </message>
    <message>
        <source>it moves a further axis</source>
        <translation>mueve otro eje</translation>
    </message>
    <message>
        <source>it rotates the coordinates</source>
        <translation>gira las coordenadas</translation>
    </message>
    <message>
        <source>it turns a rotary axis, and nothing is followed until that is back at 0</source>
        <translation>gira un eje rotativo, y nada se sigue hasta que vuelve a 0</translation>
    </message>
    <message>
        <source>it uses a value that only the machine knows</source>
        <translation>usa un valor que solo conoce la máquina</translation>
    </message>
    <message>
        <source>no arc has these ends and this centre or radius</source>
        <translation>ningún arco tiene estos extremos y este centro o radio</translation>
    </message>
    <message>
        <source>it compensates the cutter outside the XY plane</source>
        <translation>compensa la fresa fuera del plano XY</translation>
    </message>
    <message>
        <source>it drills outside the XY plane</source>
        <translation>taladra fuera del plano XY</translation>
    </message>
    <message>
        <source>the program is past the limit of %1 moves</source>
        <translation>el programa supera el límite de %1 movimientos</translation>
    </message>
    <message>
        <source>has no move at a feed, so it is no milling program in G-code</source>
        <translation>no tiene ningún movimiento con avance, así que no es un programa de fresado en código G</translation>
    </message>
    <message>
        <source>the program is past the limit of %1 tools</source>
        <translation>el programa supera el límite de %1 herramientas</translation>
    </message>
    <message>
        <source>%1 is no G-code that Lobewise knows</source>
        <translation>%1 no es código G que Lobewise conozca</translation>
    </message>
    <message>
        <source>its condition depends on a value that only the machine knows</source>
        <translation>su condición depende de un valor que solo conoce la máquina</translation>
    </message>
    <message>
        <source>it calls a program that is not in this file</source>
        <translation>llama a un programa que no está en este archivo</translation>
    </message>
    <message>
        <source>is no STL file, or is cut short</source>
        <translation>no es un archivo STL, o está incompleto</translation>
    </message>
    <message>
        <source>the program repeats more than %1 lines, and may never end</source>
        <translation>el programa repite más de %1 líneas, y quizá no termine nunca</translation>
    </message>
    <message>
        <source>subprograms are nested more than %1 deep, so one calls itself without end</source>
        <translation>hay más de %1 niveles de subprogramas, así que uno se llama a sí mismo sin fin</translation>
    </message>
    <message>
        <source>It shares lines with other moves, so set %1 rpm in CAM.</source>
        <translation>Comparte líneas con otros movimientos, así que ponga %1 rpm en el CAM.</translation>
    </message>
    <message>
        <source>the path is past the limit of %1 times the tool&apos;s radius</source>
        <translation>la trayectoria supera el límite de %1 radios de herramienta</translation>
    </message>
    <message>
        <source>Line %1 is not checked: %2</source>
        <translation>La línea %1 no se comprueba: %2</translation>
    </message>
    <message>
        <source>It takes more power than the spindle has.</source>
        <translation>Requiere más potencia de la que tiene el husillo.</translation>
    </message>
    <message>
        <source>It takes more torque than the spindle has.</source>
        <translation>Requiere más par del que tiene el husillo.</translation>
    </message>
    <message>
        <source>It is deeper than the flutes.</source>
        <translation>Es más profundo que los filos.</translation>
    </message>
    <message>
        <source>It may break the tool.</source>
        <translation>Puede romper la herramienta.</translation>
    </message>
    <message>
        <source>It bends the tool or the part too far.</source>
        <translation>Flexiona demasiado la herramienta o la pieza.</translation>
    </message>
    <message>
        <source>The holder may touch the stock.</source>
        <translation>El portaherramientas puede tocar el material.</translation>
    </message>
    <message>
        <source>The surface speed is above the job&apos;s highest.</source>
        <translation>La velocidad de corte supera la máxima del trabajo.</translation>
    </message>
    <message>
        <source>The spindle does not have this speed.</source>
        <translation>El husillo no tiene esta velocidad.</translation>
    </message>
    <message>
        <source>The feed is above the machine&apos;s highest.</source>
        <translation>El avance supera el máximo de la máquina.</translation>
    </message>
    <message>
        <source>Likely stable.</source>
        <translation>Probablemente estable.</translation>
    </message>
    <message>
        <source>It cuts nothing.</source>
        <translation>No corta nada.</translation>
    </message>
    <message>
        <source>Likely to chatter, %1 deep and %2 wide.</source>
        <translation>Probablemente vibre, con %1 de profundidad y %2 de ancho.</translation>
    </message>
    <message>
        <source>It may chatter, %1 deep and %2 wide.</source>
        <translation>Puede vibrar, con %1 de profundidad y %2 de ancho.</translation>
    </message>
    <message>
        <source>Likely stable, but only by an estimate from the tool&apos;s size.</source>
        <translation>Probablemente estable, pero solo según una estimación por el tamaño de la herramienta.</translation>
    </message>
    <message>
        <source>A feed of %1 a tooth is well above the job&apos;s chip load.</source>
        <translation>Un avance de %1 por diente supera con mucho el del trabajo.</translation>
    </message>
    <message>
        <source>A rapid move goes through the stock, %1 deep.</source>
        <translation>Un movimiento rápido atraviesa el material, a %1 de profundidad.</translation>
    </message>
    <message>
        <source>Plunging and drilling are not judged.</source>
        <translation>Las entradas verticales y el taladrado no se evalúan.</translation>
    </message>
    <message>
        <source>The path cannot be followed here.</source>
        <translation>Aquí no se puede seguir la trayectoria.</translation>
    </message>
    <message>
        <source>No comment gives the tool&apos;s size. Choose its job.</source>
        <translation>Ningún comentario da el tamaño de la herramienta. Elija su trabajo.</translation>
    </message>
    <message>
        <source>This kind of tool is not judged.</source>
        <translation>Este tipo de herramienta no se evalúa.</translation>
    </message>
    <message>
        <source>This tool cannot be estimated. Choose its job.</source>
        <translation>Esta herramienta no se puede estimar. Elija su trabajo.</translation>
    </message>
    <message>
        <source>No speed is given, or the spindle stands or turns backwards.</source>
        <translation>No se da velocidad, o el husillo está parado o gira al revés.</translation>
    </message>
    <message>
        <source>The move has no feed.</source>
        <translation>El movimiento no tiene avance.</translation>
    </message>
    <message>
        <source>The stock&apos;s model is taken to be in inches, as the program is.</source>
        <translation>El modelo del material se toma en pulgadas, como el programa.</translation>
    </message>
    <message>
        <source>It cuts nothing. Check the stock, and any cutter compensation.</source>
        <translation>No corta nada. Revise el material y la compensación de radio.</translation>
    </message>
    <message>
        <source>is only for a program that sets no speed</source>
        <translation>es solo para un programa que no fija velocidad</translation>
    </message>
    <message>
        <source>The stock is only proposed from the path, with its top at Z %1. Confirm it, since all depths and widths follow from it.</source>
        <translation>El material solo se propone a partir de la trayectoria, con su cara superior en Z %1. Confírmelo, pues de él se derivan todas las profundidades y anchos.</translation>
    </message>
    <message>
        <source>one tool is past the limit of %1 different speeds, widths and feeds</source>
        <translation>una herramienta supera el límite de %1 velocidades, anchos y avances distintos</translation>
    </message>
    <message>
        <source>Its job has no speed for it.</source>
        <translation>Su trabajo no tiene velocidad para ella.</translation>
    </message>
    <message>
        <source>It is best as it is.</source>
        <translation>Está mejor como está.</translation>
    </message>
    <message>
        <source>Set the spindle to %1 rpm, and check it again.</source>
        <translation>Ponga el husillo a %1 rpm y vuelva a comprobar.</translation>
    </message>
    <message>
        <source>Run it at %1 rpm.</source>
        <translation>Ejecútela a %1 rpm.</translation>
    </message>
    <message>
        <source>No speed will do. Take a shorter or thicker tool.</source>
        <translation>Ninguna velocidad sirve. Use una herramienta más corta o más gruesa.</translation>
    </message>
    <message>
        <source>No speed will do. At %1 rpm, set a stepdown of %2 in CAM, or clear adaptively with a stepover of %3.</source>
        <translation>Ninguna velocidad sirve. A %1 rpm, ponga en el CAM una pasada axial de %2, o desbaste adaptativo con una pasada lateral de %3.</translation>
    </message>
    <message>
        <source>No speed will do. At %1 rpm, set a stepdown of %2 in CAM.</source>
        <translation>Ninguna velocidad sirve. A %1 rpm, ponga en el CAM una pasada axial de %2.</translation>
    </message>
    <message>
        <source>It stays as it is, since line %1 is not checked or has no feed per minute.</source>
        <translation>Queda como está, pues la línea %1 no se comprueba o no tiene avance por minuto.</translation>
    </message>
    <message>
        <source>No speed is changed by an estimate. Start this tool&apos;s job.</source>
        <translation>Una estimación no cambia ninguna velocidad. Empiece el trabajo de esta herramienta.</translation>
    </message>
    <message>
        <source>is for a tool of %1, and T%2 of the program has %3</source>
        <translation>es para una herramienta de %1, y T%2 del programa tiene %3</translation>
    </message>
    <message>
        <source>T%1 has %2 teeth by the program, and %3 in its job, which counts.</source>
        <translation>T%1 tiene %2 dientes según el programa y %3 en su trabajo, que es lo que cuenta.</translation>
    </message>
    <message>
        <source>Jobs on several machines, in several materials or with other teeth fit T%1. Choose its job.</source>
        <translation>A T%1 le corresponden trabajos en varias máquinas, en varios materiales o con otros dientes. Elija su trabajo.</translation>
    </message>
    <message>
        <source>T%1 is taken for the tool of %2, in %3 and sticking out %4.</source>
        <translation>T%1 se toma por la herramienta de %2, en %3 y con un voladizo de %4.</translation>
    </message>
    <message>
        <source>the program has no tool %1</source>
        <translation>el programa no tiene herramienta %1</translation>
    </message>
    <message>
        <source>Its shape (%1) is not modelled, only flat, bull-nose and ball end mills and face mills.</source>
        <translation>Su forma (%1) no se modela, solo fresas planas, tóricas, esféricas y de planear.</translation>
    </message>
    <message>
        <source>The library does not give this face mill&apos;s lead angle. Enter it as a tool with inserts.</source>
        <translation>La biblioteca no da el ángulo de posición de esta fresa de planear. Introdúzcala como herramienta con plaquitas.</translation>
    </message>
    <message>
        <source>Its corner radius of %1 is more than half the diameter.</source>
        <translation>Su radio de esquina de %1 supera la mitad del diámetro.</translation>
    </message>
    <message>
        <source>%1 is another tool: the cuts were made with another corner radius or lead angle.</source>
        <translation>%1 es otra herramienta: los cortes se hicieron con otro radio de esquina o ángulo de posición.</translation>
    </message>
    <message>
        <source>a tilted tool is not modelled, only an upright one</source>
        <translation>no se modela una herramienta inclinada, solo una vertical</translation>
    </message>
    <message>
        <source>%1 is more than half the diameter. A ball has %2.</source>
        <translation>%1 supera la mitad del diámetro. Una esférica tiene %2.</translation>
    </message>
    <message>
        <source>has no channel of force</source>
        <translation>no tiene ningún canal de fuerza</translation>
    </message>
    <message>
        <source>needs two revolutions at %1 rpm, with 16 samples or more in each</source>
        <translation>necesita dos vueltas a %1 rpm, con 16 muestras o más en cada una</translation>
    </message>
    <message>
        <source>this tool leaves no square edge to step over from. Start on a fresh edge.</source>
        <translation>esta herramienta no deja un borde recto desde el que desplazarse. Empiece en un borde nuevo.</translation>
    </message>
    <message>
        <source>It leaves stock on the wall, so offset the tool by %1 towards that. The wall is then %2 % likely within ±%3.</source>
        <translation>Deja material en la pared; desplace la herramienta %1 hacia ella. La pared queda entonces dentro de ±%3 con un %2 % de probabilidad.</translation>
    </message>
    <message>
        <source>It takes too much from the wall, so offset the tool by %1 away from that. The wall is then %2 % likely within ±%3.</source>
        <translation>Quita demasiado de la pared; aleje la herramienta %1 de ella. La pared queda entonces dentro de ±%3 con un %2 % de probabilidad.</translation>
    </message>
    <message>
        <source>It needs no offset. The wall is %2 % likely within ±%3.</source>
        <translation>No necesita corrección. La pared queda dentro de ±%3 con un %2 % de probabilidad.</translation>
    </message>
    <message>
        <source>This cut is likely to hold the tolerance. A stable test confirms it.</source>
        <translation>Es probable que este corte cumpla la tolerancia. Una prueba estable lo confirma.</translation>
    </message>
    <message>
        <source>Cut this without an offset. If it is stable, measure the foot of its wall, and enter the error with the cut.</source>
        <translation>Corte sin corrección. Si es estable, mida el pie de la pared y anote el error con el corte.</translation>
    </message>
    <message>
        <source>No cut of this depth and width is likely to run quietly within the limits. Leave less stock, or take several passes.</source>
        <translation>No es probable que un corte de esta profundidad y anchura sea estable dentro de los límites. Deje menos material o dé varias pasadas.</translation>
    </message>
    <message>
        <source>No cut is likely to hold ±%1. A tolerance of ±%2 would hold, and so would this one in passes of %3.</source>
        <translation>No es probable que ningún corte cumpla ±%1. Se cumpliría ±%2, y también esta tolerancia en pasadas de %3.</translation>
    </message>
    <message>
        <source>No cut is likely to hold ±%1, even in shallower passes. A tolerance of ±%2 would hold.</source>
        <translation>No es probable que ningún corte cumpla ±%1, ni en pasadas menos profundas. Se cumpliría ±%2.</translation>
    </message>
    <message>
        <source>No faster cut is worth measuring another wall for.</source>
        <translation>Ningún corte más rápido justifica medir otra pared.</translation>
    </message>
    <message>
        <source>Lobes straight from an FRF have x and y alone. With modes in z, fit the modes and take their lobes.</source>
        <translation>Los lóbulos obtenidos directamente de una FRF solo tienen x e y. Con modos en z, ajuste los modos y use sus lóbulos.</translation>
    </message>
    <message>
        <source>T%1 has a corner radius of %2 by the program, and %3 in its job, which counts.</source>
        <translation>T%1 tiene un radio de esquina de %2 según el programa, y de %3 en su trabajo, que es el que cuenta.</translation>
    </message>
    <message>
        <source>the model-free learner knows no walls</source>
        <translation>el aprendizaje sin modelo no conoce las paredes</translation>
    </message>
    <message>
        <source>Measure the foot of the wall that was cut at %1 rpm, and enter its error in the cut log of the full view.</source>
        <translation>Mida el pie de la pared cortada a %1 rpm y anote su error en el registro de cortes de la vista completa.</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>Aluminium 6061-T6 on a flexure, 26 real cuts</source>
        <translation>Aluminio 6061-T6 sobre flexor, 26 cortes reales</translation>
    </message>
    <message>
        <source>Aluminium 6061-T6 on a flexure</source>
        <translation>Aluminio 6061-T6 sobre flexor</translation>
    </message>
    <message>
        <source>No tap test and no force model</source>
        <translation>Sin ensayo de impacto ni modelo de fuerzas</translation>
    </message>
    <message>
        <source>Aluminium 7075 on a platform, 26 modes</source>
        <translation>Aluminio 7075 sobre una plataforma, 26 modos</translation>
    </message>
    <message>
        <source>Steel 1018 with process damping, 55 simulated cuts</source>
        <translation>Acero 1018 con amortiguamiento de proceso, 55 cortes simulados</translation>
    </message>
    <message>
        <source>Turning, learned from five stable cuts (after Ahmadi, 2022)</source>
        <translation>Torneado, aprendido de cinco cortes estables (según Ahmadi, 2022)</translation>
    </message>
</context>
<context>
    <name>FigureMenu</name>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Mostrar todo</translation>
    </message>
    <message>
        <source>Change how a figure is exported</source>
        <translation>Cambiar cómo se exporta una figura</translation>
    </message>
</context>
<context>
    <name>JobFacts</name>
    <message>
        <source>Job</source>
        <translation>Trabajo</translation>
    </message>
    <message>
        <source>none (the values are as entered)</source>
        <translation>ninguno (los valores son los introducidos)</translation>
    </message>
    <message>
        <source>new</source>
        <translation>nueva</translation>
    </message>
    <message>
        <source>worn</source>
        <translation>desgastada</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Máquina</translation>
    </message>
    <message>
        <source>Tap test</source>
        <translation>Ensayo de impacto</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>from another job</source>
        <translation>de otro trabajo</translation>
    </message>
    <message>
        <source>Other jobs learned from</source>
        <translation>Otros trabajos de los que aprende</translation>
    </message>
</context>
<context>
    <name>MaterialPresets</name>
    <message>
        <source>What a carbide tool is run at in this material.</source>
        <translation>A lo que trabaja el metal duro en este material.</translation>
    </message>
    <message>
        <source>Surface speed from</source>
        <translation>Vel. de corte desde</translation>
    </message>
    <message>
        <source>Surface speed to</source>
        <translation>Vel. de corte hasta</translation>
    </message>
    <message>
        <source>Chip load (% of diameter)</source>
        <translation>Avance por diente (% del diámetro)</translation>
    </message>
    <message>
        <source>The feed per tooth of an end mill, as a share of its diameter.</source>
        <translation>El avance por diente de una fresa, como parte de su diámetro.</translation>
    </message>
    <message>
        <source>Leave it if you do not know: test cuts will tell.</source>
        <translation>Déjelo si no lo sabe: las pruebas lo dirán.</translation>
    </message>
    <message>
        <source>Your own, from %1</source>
        <translation>Propio, a partir de %1</translation>
    </message>
    <message>
        <source>%1, our own</source>
        <translation>%1, propio</translation>
    </message>
    <message>
        <source>With high-speed steel</source>
        <translation>Con acero rápido</translation>
    </message>
    <message>
        <source>What an uncoated tool of high-speed steel is run at.</source>
        <translation>A la que se usa una herramienta de acero rápido sin recubrir.</translation>
    </message>
    <message>
        <source>For the modes of a thin wall or a long part.</source>
        <translation>Para los modos de una pared delgada o una pieza larga.</translation>
    </message>
    <message>
        <source>Modulus (GPa)</source>
        <translation>Módulo (GPa)</translation>
    </message>
    <message>
        <source>Density (kg/m³)</source>
        <translation>Densidad (kg/m³)</translation>
    </message>
</context>
<context>
    <name>MaterialStore</name>
    <message>
        <source>Aluminium 6061-T6</source>
        <translation>Aluminio 6061-T6</translation>
    </message>
    <message>
        <source>Aluminium 7075</source>
        <translation>Aluminio 7075</translation>
    </message>
    <message>
        <source>Soft wrought aluminium</source>
        <translation>Aluminio blando de forja</translation>
    </message>
    <message>
        <source>Steel 1018</source>
        <translation>Acero 1018</translation>
    </message>
    <message>
        <source>Mild steel</source>
        <translation>Acero dulce</translation>
    </message>
    <message>
        <source>Low-alloy steel</source>
        <translation>Acero de baja aleación</translation>
    </message>
    <message>
        <source>Austenitic stainless steel</source>
        <translation>Acero inoxidable austenítico</translation>
    </message>
    <message>
        <source>Grey cast iron</source>
        <translation>Fundición gris</translation>
    </message>
    <message>
        <source>Brass</source>
        <translation>Latón</translation>
    </message>
    <message>
        <source>Steel 4140</source>
        <translation>Acero 4140</translation>
    </message>
    <message>
        <source>Tool steel</source>
        <translation>Acero para herramientas</translation>
    </message>
    <message>
        <source>Hardened steel (55 HRC)</source>
        <translation>Acero templado (55 HRC)</translation>
    </message>
    <message>
        <source>Something else</source>
        <translation>Otro material</translation>
    </message>
    <message>
        <source>Copper</source>
        <translation>Cobre</translation>
    </message>
    <message>
        <source>Bronze</source>
        <translation>Bronce</translation>
    </message>
    <message>
        <source>Steel 1045</source>
        <translation>Acero 1045</translation>
    </message>
    <message>
        <source>Steel 4340</source>
        <translation>Acero 4340</translation>
    </message>
    <message>
        <source>Stainless steel 17-4 PH</source>
        <translation>Acero inoxidable 17-4 PH</translation>
    </message>
    <message>
        <source>Plastic</source>
        <translation>Plástico</translation>
    </message>
    <message>
        <source>Hardwood</source>
        <translation>Madera dura</translation>
    </message>
    <message>
        <source>Softwood</source>
        <translation>Madera blanda</translation>
    </message>
    <message>
        <source>MDF or plywood</source>
        <translation>MDF o contrachapado</translation>
    </message>
</context>
<context>
    <name>MeasurementCharts</name>
    <message>
        <source>Frequency (Hz)</source>
        <translation>Frecuencia (Hz)</translation>
    </message>
    <message>
        <source>Re (µm/N)</source>
        <translation>Re (µm/N)</translation>
    </message>
    <message>
        <source>Im (µm/N)</source>
        <translation>Im (µm/N)</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modo</translation>
    </message>
    <message>
        <source>Coh.</source>
        <translation>Coh.</translation>
    </message>
    <message>
        <source>Coherence</source>
        <translation>Coherencia</translation>
    </message>
    <message>
        <source>Estimated, not measured</source>
        <translation>Estimado, no medido</translation>
    </message>
    <message>
        <source>Receptance (µm/N)</source>
        <translation>Receptancia (µm/N)</translation>
    </message>
    <message>
        <source>Size (%)</source>
        <translation>Amplitud (%)</translation>
    </message>
    <message>
        <source>Tooth harmonics</source>
        <translation>Armónicos de diente</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Tiempo (s)</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>In the cut</source>
        <translation>En corte</translation>
    </message>
    <message>
        <source>A true pole stands in every order. Click a column to take it</source>
        <translation>Un polo real aparece en todos los órdenes. Pulse una columna para tomarla</translation>
    </message>
    <message>
        <source>Model order</source>
        <translation>Orden del modelo</translation>
    </message>
    <message>
        <source>Spectrum, in dB</source>
        <translation>Espectro, en dB</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>Elegido</translation>
    </message>
    <message>
        <source>Steady</source>
        <translation>Persistente</translation>
    </message>
    <message>
        <source>Not steady</source>
        <translation>No persistente</translation>
    </message>
    <message>
        <source>Force (N/mm)</source>
        <translation>Fuerza (N/mm)</translation>
    </message>
    <message>
        <source>Feed per tooth</source>
        <translation>Avance por diente</translation>
    </message>
    <message>
        <source>Misfit</source>
        <translation>Residuo</translation>
    </message>
    <message>
        <source>Fit, %1</source>
        <translation>Ajuste, %1</translation>
    </message>
    <message>
        <source>Measured, %1</source>
        <translation>Medido, %1</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Corte</translation>
    </message>
    <message>
        <source>Chance of a stable cut (%)</source>
        <translation>Probabilidad de estable (%)</translation>
    </message>
</context>
<context>
    <name>MillingJobForm</name>
    <message>
        <source>Diameter</source>
        <translation>Diámetro</translation>
    </message>
    <message>
        <source>Of the cutting edges.</source>
        <translation>En los filos.</translation>
    </message>
    <message>
        <source>Teeth</source>
        <translation>Dientes</translation>
    </message>
    <message>
        <source>The number of flutes or inserts.</source>
        <translation>El número de filos o plaquitas.</translation>
    </message>
    <message>
        <source>Helix (°)</source>
        <translation>Hélice (°)</translation>
    </message>
    <message>
        <source>How steeply the flutes wind, or the inserts lean. Empty for 30, and with inserts for 10.</source>
        <translation>Cuánto giran los filos o se inclinan las plaquitas. Vacío para 30, y con plaquitas para 10.</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>Uniforme</translation>
    </message>
    <message>
        <source>Uneven</source>
        <translation>Desigual</translation>
    </message>
    <message>
        <source>Uneven is also sold as variable pitch. Known angles go into the full view.</source>
        <translation>También se vende como paso variable. Los ángulos conocidos van en la vista completa.</translation>
    </message>
    <message>
        <source>Width of cut</source>
        <translation>Ancho de corte</translation>
    </message>
    <message>
        <source>The step-over: a length, or a share of the diameter. A slot is 100 %.</source>
        <translation>El paso lateral: una longitud o una parte del diámetro. Una ranura es el 100 %.</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>In climb milling, each tooth enters where the chip is thickest.</source>
        <translation>En concordancia, cada diente entra donde la viruta es más gruesa.</translation>
    </message>
    <message>
        <source>Feed per tooth</source>
        <translation>Avance por diente</translation>
    </message>
    <message>
        <source>The chip load that the tool&apos;s maker gives.</source>
        <translation>El avance por diente que indica el fabricante de la herramienta.</translation>
    </message>
    <message>
        <source>Not in the library, so please fill in: %1.</source>
        <translation>No está en la biblioteca; complete: %1.</translation>
    </message>
    <message>
        <source>The part fixes</source>
        <translation>La pieza fija</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nada</translation>
    </message>
    <message>
        <source>The width</source>
        <translation>El ancho</translation>
    </message>
    <message>
        <source>The depth</source>
        <translation>La profundidad</translation>
    </message>
    <message>
        <source>Lobewise chooses the rest. A free width often removes several times as much.</source>
        <translation>Lobewise elige el resto. Un ancho libre suele arrancar varias veces más.</translation>
    </message>
    <message>
        <source>Depth of cut</source>
        <translation>Profundidad de corte</translation>
    </message>
    <message>
        <source>Along the tool: a length, or a share of the diameter.</source>
        <translation>A lo largo de la herramienta: una longitud o una parte del diámetro.</translation>
    </message>
    <message>
        <source>The part is</source>
        <translation>La pieza es</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>Maciza</translation>
    </message>
    <message>
        <source>A thin wall</source>
        <translation>Una pared delgada</translation>
    </message>
    <message>
        <source>Loosely held</source>
        <translation>Poco sujeta</translation>
    </message>
    <message>
        <source>A wall or a loose part chatters long before the tool does.</source>
        <translation>Una pared o una pieza poco sujeta retiembla mucho antes que la herramienta.</translation>
    </message>
    <message>
        <source>Wall thickness</source>
        <translation>Espesor de la pared</translation>
    </message>
    <message>
        <source>That which the cut leaves.</source>
        <translation>El que deja el corte.</translation>
    </message>
    <message>
        <source>Wall height</source>
        <translation>Altura de la pared</translation>
    </message>
    <message>
        <source>From its foot, or from the jaws, to its free top.</source>
        <translation>Desde su base, o desde las mordazas, hasta su borde libre.</translation>
    </message>
    <message>
        <source>Wall length</source>
        <translation>Longitud de la pared</translation>
    </message>
    <message>
        <source>Along the feed.</source>
        <translation>En la dirección del avance.</translation>
    </message>
    <message>
        <source>Machining centre</source>
        <translation>Centro de mecanizado</translation>
    </message>
    <message>
        <source>Toolroom or knee mill</source>
        <translation>Fresadora de torreta</translation>
    </message>
    <message>
        <source>Benchtop mill</source>
        <translation>Fresadora de sobremesa</translation>
    </message>
    <message>
        <source>Router</source>
        <translation>Fresadora de pórtico ligera</translation>
    </message>
    <message>
        <source>Desktop router</source>
        <translation>Fresadora de escritorio</translation>
    </message>
    <message>
        <source>Robot</source>
        <translation>Robot</translation>
    </message>
    <message>
        <source>Corner radius</source>
        <translation>Radio de punta</translation>
    </message>
    <message>
        <source>Empty for a sharp corner, and 50 % for a ball.</source>
        <translation>Vacío para una esquina viva, y 50 % para una esférica.</translation>
    </message>
    <message>
        <source>Lead angle (°)</source>
        <translation>Áng. de posición (°)</translation>
    </message>
    <message>
        <source>Of the edge against the floor: 90 for a square shoulder, and often 45 in a face mill.</source>
        <translation>Del filo respecto al fondo: 90 para una escuadra, y a menudo 45 en una fresa de planear.</translation>
    </message>
    <message>
        <source>Both: finishing</source>
        <translation>Ambas: acabado</translation>
    </message>
    <message>
        <source>Tolerance ±</source>
        <translation>Tolerancia ±</translation>
    </message>
    <message>
        <source>Of the finished wall, on either side.</source>
        <translation>De la pared acabada, a cada lado.</translation>
    </message>
    <message>
        <source>Roughness Ra</source>
        <translation>Rugosidad Ra</translation>
    </message>
    <message>
        <source>In finishing, the feed marks stay below it.</source>
        <translation>En el acabado, las marcas de avance quedan por debajo.</translation>
    </message>
</context>
<context>
    <name>MillingPanels</name>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>The chance of a stable cut over speed and width, at one depth.</source>
        <translation>La probabilidad de un corte estable según velocidad y ancho, a una profundidad.</translation>
    </message>
    <message>
        <source>Kind of chatter</source>
        <translation>Tipo de retemblado</translation>
    </message>
    <message>
        <source>Simulated: whether the vibration repeats with the teeth.</source>
        <translation>Simulado: si la vibración se repite con los dientes.</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Señales</translation>
    </message>
    <message>
        <source>There is no sound output. You can save the sound instead.</source>
        <translation>No hay salida de audio. Puede guardar el sonido en su lugar.</translation>
    </message>
    <message>
        <source>Save the simulated sound</source>
        <translation>Guardar el sonido simulado</translation>
    </message>
    <message>
        <source>simulated cut</source>
        <translation>corte simulado</translation>
    </message>
    <message>
        <source>WAV sound (*.wav)</source>
        <translation>Sonido WAV (*.wav)</translation>
    </message>
    <message>
        <source>The sound was not saved.</source>
        <translation>No se guardó el sonido.</translation>
    </message>
    <message>
        <source>Wall error</source>
        <translation>Error de pared</translation>
    </message>
    <message>
        <source>How much stock a stable cut leaves on its wall, or takes too much.</source>
        <translation>Cuánto material deja un corte estable en su pared, o quita de más.</translation>
    </message>
    <message>
        <source>Forces</source>
        <translation>Fuerzas</translation>
    </message>
    <message>
        <source>Over one revolution of the cut on the card.</source>
        <translation>Durante una vuelta del corte de la tarjeta.</translation>
    </message>
    <message>
        <source>Compare with a dynamometer…</source>
        <translation>Comparar con un dinamómetro…</translation>
    </message>
    <message>
        <source>A record of the cut on the card. It is shifted to fit, and each axis gets the sign that fits.</source>
        <translation>Un registro del corte de la tarjeta. Se desplaza para que encaje, y cada eje recibe el signo que encaja.</translation>
    </message>
    <message>
        <source>A dynamometer&apos;s record</source>
        <translation>Registro de un dinamómetro</translation>
    </message>
    <message>
        <source>The record was not read.</source>
        <translation>No se leyó el registro.</translation>
    </message>
</context>
<context>
    <name>MillingTap</name>
    <message>
        <source>Measured on</source>
        <translation>Medido en</translation>
    </message>
    <message>
        <source>Tool, x and y alike</source>
        <translation>Herramienta, x e y igual</translation>
    </message>
    <message>
        <source>Tool x</source>
        <translation>Herramienta x</translation>
    </message>
    <message>
        <source>Tool y</source>
        <translation>Herramienta y</translation>
    </message>
    <message>
        <source>Workpiece x</source>
        <translation>Pieza x</translation>
    </message>
    <message>
        <source>Workpiece y</source>
        <translation>Pieza y</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>No se usa</translation>
    </message>
    <message>
        <source>x is the direction of the feed.</source>
        <translation>x es la dirección de avance.</translation>
    </message>
    <message>
        <source>Tool z</source>
        <translation>Herramienta z</translation>
    </message>
    <message>
        <source>Workpiece z</source>
        <translation>Pieza z</translation>
    </message>
</context>
<context>
    <name>MillingView</name>
    <message>
        <source>Up (conventional)</source>
        <translation>En oposición</translation>
    </message>
    <message>
        <source>Down (climb)</source>
        <translation>En concordancia</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Empty where it is that of the set-up.</source>
        <translation>Vacío si es el del montaje.</translation>
    </message>
    <message>
        <source>uneven pitch</source>
        <translation>paso desigual</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Diámetro</translation>
    </message>
    <message>
        <source>Of the cutting edges.</source>
        <translation>En los filos.</translation>
    </message>
    <message>
        <source>Teeth</source>
        <translation>Dientes</translation>
    </message>
    <message>
        <source>The number of flutes or inserts.</source>
        <translation>El número de filos o plaquitas.</translation>
    </message>
    <message>
        <source>Helix (°)</source>
        <translation>Hélice (°)</translation>
    </message>
    <message>
        <source>Pitch (°)</source>
        <translation>Paso (°)</translation>
    </message>
    <message>
        <source>Each tooth&apos;s angle behind the tooth before, such as 70; 110; 70; 110. Empty for even pitch.</source>
        <translation>El ángulo de cada diente tras el anterior, como 70; 110; 70; 110. Vacío para paso uniforme.</translation>
    </message>
    <message>
        <source>Runout (µm)</source>
        <translation>Salto (µm)</translation>
    </message>
    <message>
        <source>For the map and for new cuts. Cuts in the log keep the value that they were made with.</source>
        <translation>Para el mapa y los cortes nuevos. Los cortes anotados conservan el valor con que se hicieron.</translation>
    </message>
    <message>
        <source>Radial depth</source>
        <translation>Prof. radial</translation>
    </message>
    <message>
        <source>Feed per tooth</source>
        <translation>Avance por diente</translation>
    </message>
    <message>
        <source>Body</source>
        <translation>Cuerpo</translation>
    </message>
    <message>
        <source>What vibrates in this mode.</source>
        <translation>Lo que vibra en este modo.</translation>
    </message>
    <message>
        <source>Tool</source>
        <translation>Herramienta</translation>
    </message>
    <message>
        <source>Workpiece</source>
        <translation>Pieza</translation>
    </message>
    <message>
        <source>Pivot</source>
        <translation>Pivote</translation>
    </message>
    <message>
        <source>The mode swings the flutes about a point this far above the tip. Empty if it moves them all alike.</source>
        <translation>El modo hace girar los filos alrededor de un punto a esta altura sobre la punta. Vacío si los mueve todos por igual.</translation>
    </message>
    <message>
        <source>Vibration (µm)</source>
        <translation>Vibración (µm)</translation>
    </message>
    <message>
        <source>The mean difference between displacements one tooth period apart.</source>
        <translation>La diferencia media entre desplazamientos separados un periodo de diente.</translation>
    </message>
    <message>
        <source>Spindle power in the cut, less that when idling.</source>
        <translation>Potencia del husillo en corte, menos la de vacío.</translation>
    </message>
    <message>
        <source>Milling</source>
        <translation>Fresado</translation>
    </message>
    <message>
        <source>Axial depth</source>
        <translation>Profundidad axial</translation>
    </message>
    <message>
        <source>%1, teeth: %2</source>
        <translation>%1, dientes: %2</translation>
    </message>
    <message>
        <source>%1 %2-flute carbide</source>
        <translation>%1 metal duro, %2 filos</translation>
    </message>
    <message>
        <source>%1 %2-flute high-speed steel</source>
        <translation>%1 acero rápido, %2 filos</translation>
    </message>
    <message>
        <source>%1 cutter with %2 inserts</source>
        <translation>fresa de %1 con %2 plaquitas</translation>
    </message>
    <message>
        <source>measured spindle</source>
        <translation>husillo medido</translation>
    </message>
    <message>
        <source>taper %1</source>
        <translation>cono %1</translation>
    </message>
    <message>
        <source>Stick-out</source>
        <translation>Voladizo</translation>
    </message>
    <message>
        <source>Holder</source>
        <translation>Porta</translation>
    </message>
    <message>
        <source>How steeply the flutes wind. 0 for straight teeth.</source>
        <translation>Cuánto giran los filos. 0 para dientes rectos.</translation>
    </message>
    <message>
        <source>How far each tooth stands out, such as 0; 1; 9. Empty for none.</source>
        <translation>Cuánto sobresale cada diente, como 0; 1; 9. Vacío si nada.</translation>
    </message>
    <message>
        <source>The width of the cut: a length, or a share of the diameter such as 40 %.</source>
        <translation>El ancho de corte: una longitud o una parte del diámetro, como 40 %.</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potencia</translation>
    </message>
    <message>
        <source>collet</source>
        <translation>pinza</translation>
    </message>
    <message>
        <source>shrink fit</source>
        <translation>térmico</translation>
    </message>
    <message>
        <source>hydraulic</source>
        <translation>hidráulico</translation>
    </message>
    <message>
        <source>side lock</source>
        <translation>Weldon</translation>
    </message>
    <message>
        <source>arbor</source>
        <translation>mandril</translation>
    </message>
    <message>
        <source>%1 shank</source>
        <translation>mango de %1</translation>
    </message>
    <message>
        <source>%1 neck</source>
        <translation>cuello de %1</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Pieza</translation>
    </message>
    <message>
        <source>loosely held</source>
        <translation>poco sujeta</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Pared</translation>
    </message>
    <message>
        <source>%1 thick, %2 high, %3 long</source>
        <translation>%1 de espesor, %2 de alto, %3 de largo</translation>
    </message>
    <message>
        <source>Holder length</source>
        <translation>Largo del porta</translation>
    </message>
    <message>
        <source>From the spindle&apos;s nose to its face.</source>
        <translation>De la nariz del husillo a su cara frontal.</translation>
    </message>
    <message>
        <source>Another kind also has its usual shape.</source>
        <translation>Otro tipo tiene también su forma habitual.</translation>
    </message>
    <message>
        <source>From the holder&apos;s face to the tip.</source>
        <translation>De la cara del portaherramientas a la punta.</translation>
    </message>
    <message>
        <source>ball</source>
        <translation>esférica</translation>
    </message>
    <message>
        <source>%1 corner radius</source>
        <translation>radio de esquina de %1</translation>
    </message>
    <message>
        <source>%1° lead angle</source>
        <translation>ángulo de posición de %1°</translation>
    </message>
    <message>
        <source>Corner radius</source>
        <translation>Radio de punta</translation>
    </message>
    <message>
        <source>0 for a sharp corner, and half the diameter for a ball.</source>
        <translation>0 para una esquina viva, y medio diámetro para una esférica.</translation>
    </message>
    <message>
        <source>Lead angle (°)</source>
        <translation>Áng. de posición (°)</translation>
    </message>
    <message>
        <source>Of the edge against the floor: 90 for a square shoulder, and often 45 in a face mill.</source>
        <translation>Del filo respecto al fondo: 90 para una escuadra, y a menudo 45 en una fresa de planear.</translation>
    </message>
    <message>
        <source>x is the feed direction, and z the tool&apos;s axis. A direction with no mode is rigid.</source>
        <translation>x es la dirección de avance, y z el eje de la herramienta. Una dirección sin modos es rígida.</translation>
    </message>
    <message>
        <source>Wall error</source>
        <translation>Error de pared</translation>
    </message>
    <message>
        <source>At the foot of the wall, as if no offset were entered. Positive where stock is left, and negative where too much is taken.</source>
        <translation>Al pie de la pared, como si no hubiera corrección. Positivo si queda material, y negativo si se quita de más.</translation>
    </message>
</context>
<context>
    <name>MillingWindow</name>
    <message>
        <source>The prior was not changed.</source>
        <translation>No se cambió la distribución previa.</translation>
    </message>
    <message>
        <source>Calibrate process damping</source>
        <translation>Calibrar el amortiguamiento de proceso</translation>
    </message>
    <message>
        <source>Import mean &amp;forces…</source>
        <translation>Importar &amp;fuerzas medias…</translation>
    </message>
    <message>
        <source>&amp;Estimate the tool&apos;s modes…</source>
        <translation>Estimar los modos de la &amp;herramienta…</translation>
    </message>
    <message>
        <source>Estimate a fle&amp;xure&apos;s mode…</source>
        <translation>Estimar el modo de una mesa fle&amp;xible…</translation>
    </message>
    <message>
        <source>Calibrate &amp;process damping…</source>
        <translation>Calibrar el amortiguamiento de &amp;proceso…</translation>
    </message>
    <message>
        <source>Blank &amp;milling project</source>
        <translation>Proyecto de &amp;fresado en blanco</translation>
    </message>
    <message>
        <source>Test c&amp;ut as G-code…</source>
        <translation>Pr&amp;ueba como código G…</translation>
    </message>
    <message>
        <source>Production cuts as Fus&amp;ion presets…</source>
        <translation>Cortes de pro&amp;ducción como preajustes de Fusion…</translation>
    </message>
    <message>
        <source>C&amp;hoose a cutter…</source>
        <translation>Elegir una &amp;fresa…</translation>
    </message>
</context>
<context>
    <name>PageFlow</name>
    <message>
        <source>Figure %1. %2</source>
        <translation>Figura %1. %2</translation>
    </message>
</context>
<context>
    <name>ProgramFields</name>
    <message>
        <source>Stock: %1 to</source>
        <translation>Material: %1 hasta</translation>
    </message>
    <message>
        <source>Stock: %1 from</source>
        <translation>Material: %1 desde</translation>
    </message>
    <message>
        <source>In the program&apos;s coordinates. All depths and widths follow from the stock.</source>
        <translation>En las coordenadas del programa. Todas las profundidades y anchos se derivan del material.</translation>
    </message>
    <message>
        <source>That of the jobs</source>
        <translation>El de los trabajos</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Jobs are matched by it, and tools without one are estimated in it.</source>
        <translation>Con él se buscan los trabajos y se estiman las herramientas que no tienen uno.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>The program sets none.</source>
        <translation>El programa no fija ninguna.</translation>
    </message>
    <message>
        <source>G41 and G42 add</source>
        <translation>G41 y G42 añaden</translation>
    </message>
    <message>
        <source>The radius</source>
        <translation>El radio</translation>
    </message>
    <message>
        <source>Only wear</source>
        <translation>Solo el desgaste</translation>
    </message>
    <message>
        <source>With wear compensation, the path is that of the tool&apos;s centre already.</source>
        <translation>Con compensación de desgaste, la trayectoria ya es la del centro de la herramienta.</translation>
    </message>
    <message>
        <source>Match or estimate</source>
        <translation>Buscar o estimar</translation>
    </message>
    <message>
        <source>The job that this tool&apos;s moves are judged by.</source>
        <translation>El trabajo con el que se evalúan los movimientos de esta herramienta.</translation>
    </message>
    <message>
        <source>The open job</source>
        <translation>El trabajo abierto</translation>
    </message>
</context>
<context>
    <name>ProgramText</name>
    <message>
        <source>In the air</source>
        <translation>En el aire</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Bien</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Sin comprobar</translation>
    </message>
    <message>
        <source>Doubtful</source>
        <translation>Dudoso</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>Mal</translation>
    </message>
    <message>
        <source>Not judged</source>
        <translation>Sin evaluar</translation>
    </message>
    <message>
        <source>An estimate: %1, sticking out %2, in %3</source>
        <translation>Una estimación: %1, voladizo de %2, en %3</translation>
    </message>
    <message>
        <source>%1 %2 to %3</source>
        <translation>%1 de %2 a %3</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Dictamen</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Operación</translation>
    </message>
    <message>
        <source>Tool</source>
        <translation>Herramienta</translation>
    </message>
    <message>
        <source>rpm</source>
        <translation>rpm</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minutos</translation>
    </message>
    <message>
        <source>Stable</source>
        <translation>Estable</translation>
    </message>
    <message>
        <source>Worst line</source>
        <translation>Peor línea</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>From line %1</source>
        <translation>Desde la línea %1</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Línea %1: %2</translation>
    </message>
    <message>
        <source>%1 deep</source>
        <translation>%1 de profundidad</translation>
    </message>
    <message>
        <source>%1 wide, from %2° to %3°</source>
        <translation>%1 de ancho, de %2° a %3°</translation>
    </message>
    <message>
        <source>chip %1</source>
        <translation>viruta %1</translation>
    </message>
    <message>
        <source>%1 likely stable</source>
        <translation>%1 de ser estable</translation>
    </message>
    <message>
        <source>%1 % of the limit (%2)</source>
        <translation>%1 % del límite (%2)</translation>
    </message>
    <message>
        <source>too brief for chatter to grow fully</source>
        <translation>demasiado breve para que la vibración crezca del todo</translation>
    </message>
    <message>
        <source>It takes about %1 minutes.</source>
        <translation>Dura unos %1 minutos.</translation>
    </message>
    <message>
        <source>It takes about %1 minutes as it is, and %2 mended.</source>
        <translation>Dura unos %1 minutos tal como está, y %2 corregido.</translation>
    </message>
    <message>
        <source>Check of %1</source>
        <translation>Comprobación de %1</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Material</translation>
    </message>
</context>
<context>
    <name>ProjectProperties</name>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>The heading of every plot.</source>
        <translation>El título de todos los gráficos.</translation>
    </message>
    <message>
        <source>No cut outside the range is proposed.</source>
        <translation>No se propone ningún corte fuera del intervalo.</translation>
    </message>
    <message>
        <source>Depth from</source>
        <translation>Prof. desde</translation>
    </message>
    <message>
        <source>Depth to</source>
        <translation>Prof. hasta</translation>
    </message>
    <message>
        <source>Speeds in the map</source>
        <translation>Puntos de velocidad</translation>
    </message>
    <message>
        <source>Depths in the map</source>
        <translation>Puntos de prof.</translation>
    </message>
    <message>
        <source>Surface speed</source>
        <translation>Vel. de corte</translation>
    </message>
    <message>
        <source>No cut beyond it is proposed. Empty for no limit.</source>
        <translation>No se propone ningún corte que lo supere. Vacío si no hay límite.</translation>
    </message>
    <message>
        <source>Clear the box to switch a cut off.</source>
        <translation>Desmarque la casilla para desactivar un corte.</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profundidad</translation>
    </message>
    <message>
        <source>The depth of cut; in milling, along the tool.</source>
        <translation>La profundidad de corte; en fresado, a lo largo de la herramienta.</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Marginal: on the edge of chatter.</source>
        <translation>Dudoso: al borde del retemblado.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Any text.</source>
        <translation>Cualquier texto.</translation>
    </message>
    <message>
        <source>Chatter (Hz)</source>
        <translation>Retemblado (Hz)</translation>
    </message>
    <message>
        <source>The loudest line that is no tooth harmonic. It teaches much.</source>
        <translation>La línea más fuerte que no es armónico de diente. Enseña mucho.</translation>
    </message>
    <message>
        <source>Speed from</source>
        <translation>Velocidad desde</translation>
    </message>
    <message>
        <source>Speed to</source>
        <translation>Velocidad hasta</translation>
    </message>
    <message>
        <source>More show finer lobes, and take longer. Empty for %1.</source>
        <translation>Más muestran lóbulos más finos y tardan más. Vacío para %1.</translation>
    </message>
    <message>
        <source>More give finer steps of depth. Empty for %1.</source>
        <translation>Más dan pasos de profundidad más finos. Vacío para %1.</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potencia</translation>
    </message>
    <message>
        <source>What the spindle gives for a whole cut.</source>
        <translation>Lo que da el husillo durante todo un corte.</translation>
    </message>
    <message>
        <source>Torque</source>
        <translation>Par</translation>
    </message>
    <message>
        <source>What the spindle gives at low speed.</source>
        <translation>Lo que da el husillo a baja velocidad.</translation>
    </message>
    <message>
        <source>The highest that the edge stands.</source>
        <translation>La más alta que soporta el filo.</translation>
    </message>
    <message>
        <source>How hard the tool may be bent. It needs a job.</source>
        <translation>Cuánto se puede forzar la herramienta a flexión. Requiere un trabajo.</translation>
    </message>
    <message>
        <source>Deflection</source>
        <translation>Flexión</translation>
    </message>
    <message>
        <source>How far the tool may give.</source>
        <translation>Cuánto puede ceder la herramienta.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Lowest speed</source>
        <translation>Velocidad mínima</translation>
    </message>
    <message>
        <source>The slowest that the spindle runs.</source>
        <translation>Lo más despacio que gira el husillo.</translation>
    </message>
    <message>
        <source>Feed</source>
        <translation>Avance</translation>
    </message>
    <message>
        <source>The fastest that the axes cut.</source>
        <translation>Lo más deprisa que cortan los ejes.</translation>
    </message>
    <message>
        <source>Tool stress</source>
        <translation>Tensión de la herramienta</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automática</translation>
    </message>
    <message>
        <source>Type a prior such as 730 +- 80, 730 +- 10% or 600 .. 900. A bare number moves a prior, and = 730 is exact.
A value in italics follows from the others.</source>
        <translation>Escriba una distribución como 730 +- 80, 730 +- 10% o 600 .. 900. Un número solo la desplaza, y = 730 es exacto.
Un valor en cursiva se deduce de los demás.</translation>
    </message>
    <message>
        <source>Flute length</source>
        <translation>Longitud de corte</translation>
    </message>
    <message>
        <source>On a lathe, the length of the insert&apos;s edge.</source>
        <translation>En un torno, la longitud del filo de la plaquita.</translation>
    </message>
</context>
<context>
    <name>RecentJobs</name>
    <message>
        <source>cannot be read</source>
        <translation>no se puede leer</translation>
    </message>
    <message>
        <source>none yet</source>
        <translation>aún ninguno</translation>
    </message>
    <message>
        <source>open to see</source>
        <translation>ábralo para verlo</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Chatter-free cutting</source>
        <translation>Mecanizado sin retemblado</translation>
    </message>
    <message>
        <source>No cut is sure enough for production yet.</source>
        <translation>Aún no hay ningún corte bastante seguro para producción.</translation>
    </message>
    <message>
        <source>Run this in production:</source>
        <translation>Use esto en producción:</translation>
    </message>
    <message>
        <source>Speeds (rpm) at a depth of %1:</source>
        <translation>Velocidades (rpm) a una profundidad de %1:</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parámetros</translation>
    </message>
    <message>
        <source>Recommendation</source>
        <translation>Recomendación</translation>
    </message>
    <message>
        <source>Testing is still worth its cost. Try %1 next (%2 likely stable).</source>
        <translation>Aún vale la pena probar. Pruebe ahora %1 (%2 de ser estable).</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>Montaje</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Cortes</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Advertencias</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Did not run quietly: %1</source>
        <translation>No fue suave: %1</translation>
    </message>
    <message>
        <source>This holds for this tool, stick-out, holder, machine and material only. If any of them changes, test again.</source>
        <translation>Esto vale solo para esta herramienta, voladizo, portaherramientas, máquina y material. Si algo cambia, vuelva a probar.</translation>
    </message>
    <message>
        <source>Load: %1</source>
        <translation>Carga: %1</translation>
    </message>
    <message>
        <source>Testing can stop.</source>
        <translation>Las pruebas pueden terminar.</translation>
    </message>
    <message>
        <source>The report has further warnings.</source>
        <translation>El informe tiene más avisos.</translation>
    </message>
    <message>
        <source>A starting cut, which is an untested estimate:</source>
        <translation>Un corte inicial, que es una estimación sin probar:</translation>
    </message>
    <message>
        <source>Part %1    Operation %1    Tool number %1</source>
        <translation>Pieza %1    Operación %1    N.º de herramienta %1</translation>
    </message>
    <message>
        <source>After %1.</source>
        <translation>Según %1.</translation>
    </message>
</context>
<context>
    <name>ReportFigures</name>
    <message>
        <source>Each uncertain value before the cuts (dashed) and after them.</source>
        <translation>Cada valor incierto antes de los cortes (discontinua) y después.</translation>
    </message>
    <message>
        <source>How far the cutting point gives to a force of each frequency.</source>
        <translation>Cuánto cede el punto de corte ante una fuerza de cada frecuencia.</translation>
    </message>
    <message>
        <source>The chance of a stable cut at each speed and depth, with the test cuts. The solid line is the likeliest limit.</source>
        <translation>La probabilidad de un corte estable a cada velocidad y profundidad, con las pruebas. La línea continua es el límite más probable.</translation>
    </message>
    <message>
        <source>The stability lobes, with the test cuts. Nine times in ten the limit lies within the band.</source>
        <translation>Los lóbulos de estabilidad, con los cortes de prueba. Nueve de cada diez veces el límite está dentro de la banda.</translation>
    </message>
    <message>
        <source>The limit beside the pinned ones.</source>
        <translation>El límite junto a los fijados.</translation>
    </message>
    <message>
        <source>What a test at each point is expected to add to the best removal rate.</source>
        <translation>Lo que se espera que una prueba en cada punto añada a la mejor tasa de arranque.</translation>
    </message>
    <message>
        <source>How much a test at each point is expected to teach.</source>
        <translation>Cuánto se espera que enseñe una prueba en cada punto.</translation>
    </message>
    <message>
        <source>The forecasts against the results: the chance that each cut had before it was made.</source>
        <translation>Los pronósticos frente a los resultados: la probabilidad que tenía cada corte antes de hacerlo.</translation>
    </message>
    <message>
        <source>The Brier score is %1, where 0 is perfect and a coin gets 0.25.</source>
        <translation>La puntuación de Brier es %1; 0 es perfecto y una moneda obtiene 0,25.</translation>
    </message>
    <message>
        <source>Where none was stated, it is worked out roughly from earlier cuts, and has a * in the table.</source>
        <translation>Donde no se indicó ninguna, se estima a partir de los cortes anteriores y lleva un * en la tabla.</translation>
    </message>
    <message>
        <source>The tap test %1 (%2), and its modes as entered.</source>
        <translation>El ensayo de impacto %1 (%2) y sus modos tal como se introdujeron.</translation>
    </message>
    <message>
        <source>The mean forces of %1 for each millimetre of depth, and their fit.</source>
        <translation>Las fuerzas medias de %1 por milímetro de profundidad, y su ajuste.</translation>
    </message>
</context>
<context>
    <name>ReportTables</name>
    <message>
        <source>Process</source>
        <translation>Proceso</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modo</translation>
    </message>
    <message>
        <source>Likely stable</source>
        <translation>Prob. estable</translation>
    </message>
    <message>
        <source>switched off</source>
        <translation>desactivado</translation>
    </message>
    <message>
        <source>Before the cuts</source>
        <translation>Antes de los cortes</translation>
    </message>
    <message>
        <source>After the cuts</source>
        <translation>Tras los cortes</translation>
    </message>
    <message>
        <source>5 to 95 %</source>
        <translation>5 a 95&#xa0;%</translation>
    </message>
    <message>
        <source>Learner</source>
        <translation>Aprendizaje</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>Método de cálculo</translation>
    </message>
    <message>
        <source>Sampler</source>
        <translation>Muestreador</translation>
    </message>
    <message>
        <source>Likelihood</source>
        <translation>Verosimilitud</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Versión</translation>
    </message>
    <message>
        <source>To reproduce</source>
        <translation>Para reproducirlo</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Limited by</source>
        <translation>Limitado por</translation>
    </message>
    <message>
        <source>Window (rpm)</source>
        <translation>Ventana (rpm)</translation>
    </message>
    <message>
        <source>Not tested</source>
        <translation>Sin probar</translation>
    </message>
    <message>
        <source>Chance before</source>
        <translation>Prob. antes</translation>
    </message>
    <message>
        <source>Chance now</source>
        <translation>Prob. ahora</translation>
    </message>
    <message>
        <source>%1 more values</source>
        <translation>%1 valores más</translation>
    </message>
    <message>
        <source>as in the set-up</source>
        <translation>como en la configuración</translation>
    </message>
</context>
<context>
    <name>ShownUnits</name>
    <message>
        <source>rpm</source>
        <translation>rpm</translation>
    </message>
</context>
<context>
    <name>SideViews</name>
    <message>
        <source>Compare with</source>
        <translation>Comparar con</translation>
    </message>
    <message>
        <source>The project was not opened.</source>
        <translation>No se abrió el proyecto.</translation>
    </message>
</context>
<context>
    <name>SpeedStrip</name>
    <message>
        <source>Should run quietly</source>
        <translation>Debería ir suave</translation>
    </message>
    <message>
        <source>May chatter</source>
        <translation>Puede retemblar</translation>
    </message>
    <message>
        <source>Expect chatter</source>
        <translation>Retemblará</translation>
    </message>
</context>
<context>
    <name>TurningJobForm</name>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Square shank</source>
        <translation>Mango cuadrado</translation>
    </message>
    <message>
        <source>Boring bar</source>
        <translation>Barra de mandrinar</translation>
    </message>
    <message>
        <source>A square shank turns outside, and a round bar bores.</source>
        <translation>Un mango cuadrado tornea por fuera, y una barra redonda mandrina.</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Diámetro</translation>
    </message>
    <message>
        <source>Of the bar, or the side of a square shank.</source>
        <translation>De la barra, o el lado de un mango cuadrado.</translation>
    </message>
    <message>
        <source>Overhang</source>
        <translation>Voladizo</translation>
    </message>
    <message>
        <source>From the clamp to the tip. It matters most: measure it.</source>
        <translation>Del amarre a la punta. Es lo que más importa: mídalo.</translation>
    </message>
    <message>
        <source>Made of</source>
        <translation>Hecha de</translation>
    </message>
    <message>
        <source>Steel</source>
        <translation>Acero</translation>
    </message>
    <message>
        <source>Carbide</source>
        <translation>Metal duro</translation>
    </message>
    <message>
        <source>Steel, damped</source>
        <translation>Acero, antivibratoria</translation>
    </message>
    <message>
        <source>The bar or shank, not the insert. A damped bar has a tuned mass inside.</source>
        <translation>La barra o el mango, no la plaquita. Una barra antivibratoria lleva dentro una masa sintonizada.</translation>
    </message>
    <message>
        <source>Deepest cut</source>
        <translation>Corte más profundo</translation>
    </message>
    <message>
        <source>What the insert takes. No deeper cut is proposed.</source>
        <translation>Lo que admite la plaquita. No se propone un corte más profundo.</translation>
    </message>
    <message>
        <source>Part or bore diameter</source>
        <translation>Ø de pieza o agujero</translation>
    </message>
    <message>
        <source>Where the tool cuts. It gives the surface speed.</source>
        <translation>Donde corta la herramienta. Da la velocidad de corte.</translation>
    </message>
    <message>
        <source>Feed per turn</source>
        <translation>Avance por vuelta</translation>
    </message>
    <message>
        <source>The one that you will run.</source>
        <translation>El que va a usar.</translation>
    </message>
    <message>
        <source>measure it</source>
        <translation>mídalo</translation>
    </message>
    <message>
        <source>Nose radius</source>
        <translation>Radio de punta</translation>
    </message>
    <message>
        <source>Of the insert. No cut under a third of it is proposed.</source>
        <translation>De la plaquita. No se propone ningún corte de menos de un tercio de él.</translation>
    </message>
    <message>
        <source>Part length</source>
        <translation>Longitud de la pieza</translation>
    </message>
    <message>
        <source>From the jaws to its end. A long part chatters before the tool does.</source>
        <translation>De las garras a su extremo. Una pieza larga retiembla antes que la herramienta.</translation>
    </message>
    <message>
        <source>Held by</source>
        <translation>Sujeta por</translation>
    </message>
    <message>
        <source>The chuck alone</source>
        <translation>Solo el plato</translation>
    </message>
    <message>
        <source>Chuck and centre</source>
        <translation>Plato y contrapunto</translation>
    </message>
    <message>
        <source>A centre in the tailstock makes a long part far stiffer.</source>
        <translation>Un contrapunto hace mucho más rígida una pieza larga.</translation>
    </message>
    <message>
        <source>short</source>
        <translation>corta</translation>
    </message>
    <message>
        <source>CNC lathe</source>
        <translation>Torno CNC</translation>
    </message>
    <message>
        <source>Toolroom lathe</source>
        <translation>Torno paralelo</translation>
    </message>
    <message>
        <source>Benchtop lathe</source>
        <translation>Torno de sobremesa</translation>
    </message>
</context>
<context>
    <name>TurningView</name>
    <message>
        <source>Part diameter</source>
        <translation>Ø de la pieza</translation>
    </message>
    <message>
        <source>Feed per turn</source>
        <translation>Avance por vuelta</translation>
    </message>
    <message>
        <source>Mass-normalised, in 1/√kg. Give either the shape, or the stiffness and the angle.</source>
        <translation>Normalizada a la masa, en 1/√kg. Indique la forma, o bien la rigidez y el ángulo.</translation>
    </message>
    <message>
        <source>Shape: feed</source>
        <translation>Forma: avance</translation>
    </message>
    <message>
        <source>Shape: cutting</source>
        <translation>Forma: corte</translation>
    </message>
    <message>
        <source>Of the dominant pole in the vibration of a stable cut.</source>
        <translation>Del polo dominante en la vibración de un corte estable.</translation>
    </message>
    <message>
        <source>Pole (Hz)</source>
        <translation>Polo (Hz)</translation>
    </message>
    <message>
        <source>Pole&apos;s damping ratio</source>
        <translation>Amortiguamiento del polo</translation>
    </message>
    <message>
        <source>Bounds</source>
        <translation>Cotas</translation>
    </message>
    <message>
        <source>The uncertainty of the limit: percentiles, and the published second-order bounds.</source>
        <translation>La incertidumbre del límite: percentiles y las cotas de segundo orden publicadas.</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>Amortiguamiento</translation>
    </message>
    <message>
        <source>How near chatter each cut was: it starts where the damping reaches zero.</source>
        <translation>Lo cerca del retemblado que estuvo cada corte: empieza donde el amortiguamiento llega a cero.</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilidad</translation>
    </message>
    <message>
        <source>Which values are worth learning.</source>
        <translation>Qué valores vale la pena aprender.</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alfa</translation>
    </message>
    <message>
        <source>The evidence for each weighting of the residual likelihood.</source>
        <translation>La evidencia de cada ponderación de la verosimilitud de residuos.</translation>
    </message>
    <message>
        <source>Turning</source>
        <translation>Torneado</translation>
    </message>
    <message>
        <source>Depth of cut</source>
        <translation>Profundidad de corte</translation>
    </message>
    <message>
        <source>y (cutting)</source>
        <translation>y (corte)</translation>
    </message>
    <message>
        <source>Process</source>
        <translation>Proceso</translation>
    </message>
    <message>
        <source>steel</source>
        <translation>acero</translation>
    </message>
    <message>
        <source>carbide</source>
        <translation>metal duro</translation>
    </message>
    <message>
        <source>damped</source>
        <translation>antivibratoria</translation>
    </message>
    <message>
        <source>Tool</source>
        <translation>Herramienta</translation>
    </message>
    <message>
        <source>%1 boring bar, %2</source>
        <translation>barra de mandrinar de %1, %2</translation>
    </message>
    <message>
        <source>%1 square shank, %2</source>
        <translation>mango cuadrado de %1, %2</translation>
    </message>
    <message>
        <source>Overhang</source>
        <translation>Voladizo</translation>
    </message>
    <message>
        <source>Bore</source>
        <translation>Agujero</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Pieza</translation>
    </message>
    <message>
        <source>%1 long</source>
        <translation>%1 de largo</translation>
    </message>
    <message>
        <source>on a centre</source>
        <translation>con contrapunto</translation>
    </message>
    <message>
        <source>It gives the feed rate, the load and the removal rate. A job needs it, and process damping needs the diameter.</source>
        <translation>Da el avance, la carga y la tasa de arranque. Un trabajo lo necesita, y el amortiguamiento del proceso necesita el diámetro.</translation>
    </message>
    <message>
        <source>From the clamp to the tip.</source>
        <translation>De la sujeción a la punta.</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Diámetro</translation>
    </message>
    <message>
        <source>Of the bar, or the side of a square shank.</source>
        <translation>De la barra, o el lado de un mango cuadrado.</translation>
    </message>
</context>
<context>
    <name>TurningWindow</name>
    <message>
        <source>Find the p&amp;ole of a stable cut…</source>
        <translation>Buscar el p&amp;olo de un corte estable…</translation>
    </message>
    <message>
        <source>Blank &amp;turning project</source>
        <translation>Proyecto de &amp;torneado en blanco</translation>
    </message>
    <message>
        <source>Import mean &amp;forces…</source>
        <translation>Importar &amp;fuerzas medias…</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>FRFs and hammer records</source>
        <translation>FRF y registros de martillo</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>The file&apos;s</source>
        <translation>La del archivo</translation>
    </message>
    <message>
        <source>Sample rate (Hz)</source>
        <translation>Muestreo (Hz)</translation>
    </message>
    <message>
        <source>Only for a record that has no times.</source>
        <translation>Solo para un registro sin tiempos.</translation>
    </message>
    <message>
        <source>%1, in metric units</source>
        <translation>%1, en unidades métricas</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Lobewise projects (*.lobewise)</source>
        <translation>Proyectos de Lobewise (*.lobewise)</translation>
    </message>
    <message>
        <source>%1 exists. Replace it?</source>
        <translation>%1 ya existe. ¿Reemplazarlo?</translation>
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
        <translation>El ángulo entre la fuerza de corte y la normal a la superficie.</translation>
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
        <translation>Amort. de proceso (N/m)</translation>
    </message>
    <message>
        <source>Rubbing of the flank, which raises the limit at low speeds.</source>
        <translation>Roce de la cara de incidencia, que sube el límite a baja velocidad.</translation>
    </message>
    <message>
        <source>Frequency (Hz)</source>
        <translation>Frecuencia (Hz)</translation>
    </message>
    <message>
        <source>Stiffness (N/µm)</source>
        <translation>Rigidez (N/µm)</translation>
    </message>
    <message>
        <source>Damping ratio</source>
        <translation>Amortiguamiento</translation>
    </message>
    <message>
        <source>Mass (kg)</source>
        <translation>Masa (kg)</translation>
    </message>
    <message>
        <source>Damping (N·s/m)</source>
        <translation>Amort. viscoso (N·s/m)</translation>
    </message>
    <message>
        <source>kfc (N/mm²)</source>
        <translation>kfc (N/mm²)</translation>
    </message>
    <message>
        <source>Angle (°)</source>
        <translation>Ángulo (°)</translation>
    </message>
    <message>
        <source>Of the mode&apos;s motion, from the feed direction towards the cutting direction.</source>
        <translation>Del movimiento del modo, desde la dirección de avance hacia la de corte.</translation>
    </message>
    <message>
        <source>Shape scale</source>
        <translation>Escala de la forma</translation>
    </message>
    <message>
        <source>Stable</source>
        <translation>Estable</translation>
    </message>
    <message>
        <source>Marginal</source>
        <translation>Dudoso</translation>
    </message>
    <message>
        <source>Chatter</source>
        <translation>Retiembla</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Zero-order</source>
        <translation>Orden cero</translation>
    </message>
    <message>
        <source>Floquet</source>
        <translation>Floquet</translation>
    </message>
    <message>
        <source>Time-domain</source>
        <translation>Temporal</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exacto</translation>
    </message>
    <message>
        <source>Physics alone</source>
        <translation>Solo física</translation>
    </message>
    <message>
        <source>Physics with a learned correction</source>
        <translation>Física con corrección aprendida</translation>
    </message>
    <message>
        <source>Model-free</source>
        <translation>Sin modelo</translation>
    </message>
    <message>
        <source>Sequential Monte Carlo</source>
        <translation>Montecarlo secuencial</translation>
    </message>
    <message>
        <source>Adaptive Metropolis</source>
        <translation>Metropolis adaptativo</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Malla</translation>
    </message>
    <message>
        <source>Robust: a result may be wrong</source>
        <translation>Robusta: un resultado puede ser erróneo</translation>
    </message>
    <message>
        <source>Drop-off: every result is right</source>
        <translation>Caída: todo resultado es correcto</translation>
    </message>
    <message>
        <source>Residual: the poles of turning, as published</source>
        <translation>Residuos: los polos del torneado, como se publicó</translation>
    </message>
    <message>
        <source>The highest removal rate</source>
        <translation>El mayor caudal de viruta</translation>
    </message>
    <message>
        <source>The whole map</source>
        <translation>Todo el mapa</translation>
    </message>
    <message>
        <source>The parameters</source>
        <translation>Los parámetros</translation>
    </message>
    <message>
        <source>Tool x</source>
        <translation>Herramienta x</translation>
    </message>
    <message>
        <source>Tool y</source>
        <translation>Herramienta y</translation>
    </message>
    <message>
        <source>Workpiece x</source>
        <translation>Pieza x</translation>
    </message>
    <message>
        <source>Workpiece y</source>
        <translation>Pieza y</translation>
    </message>
    <message>
        <source>conventional milling</source>
        <translation>fresado en oposición</translation>
    </message>
    <message>
        <source>climb milling</source>
        <translation>fresado en concordancia</translation>
    </message>
    <message>
        <source>%1 rpm, %2</source>
        <translation>%1 rpm, %2</translation>
    </message>
    <message>
        <source>Mode %1: %2</source>
        <translation>Modo %1: %2</translation>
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
        <translation>La unidad de los números. Elija una solo si el archivo no la dice o es errónea.</translation>
    </message>
    <message>
        <source>How hard the material is to cut: the force along the cutting speed for each mm² of chip.</source>
        <translation>Lo difícil que es cortar el material: la fuerza en la dirección de corte por mm² de viruta.</translation>
    </message>
    <message>
        <source>The force that pushes tool and part apart, for each mm² of chip.</source>
        <translation>La fuerza que separa herramienta y pieza, por mm² de viruta.</translation>
    </message>
    <message>
        <source>The whole cutting force for each mm² of chip: ktc and knc together.</source>
        <translation>Toda la fuerza de corte por mm² de viruta: ktc y knc juntas.</translation>
    </message>
    <message>
        <source>The rubbing of each mm of edge, along the cutting speed. It adds to the load, and hardly to chatter.</source>
        <translation>El roce de cada mm de filo en la dirección de corte. Aumenta la carga, y apenas el retemblado.</translation>
    </message>
    <message>
        <source>How hard each mm of edge presses on the surface. It adds to the load, and hardly to chatter.</source>
        <translation>Cuánto aprieta cada mm de filo contra la superficie. Aumenta la carga, y apenas el retemblado.</translation>
    </message>
    <message>
        <source>How fast it rings when it is struck. This decides which speeds are good.</source>
        <translation>Lo rápido que vibra al golpearlo. Decide qué velocidades son buenas.</translation>
    </message>
    <message>
        <source>The force that bends it by 1 µm at the cut. Twice as stiff cuts twice as deep.</source>
        <translation>La fuerza que lo dobla 1 µm en el corte. El doble de rígido corta el doble de profundo.</translation>
    </message>
    <message>
        <source>How soon the ringing dies away. Type 0.03 or 3 %.</source>
        <translation>Lo pronto que se apaga la vibración. Escriba 0,03 o 3 %.</translation>
    </message>
    <message>
        <source>The mass that moves at the cut in this vibration.</source>
        <translation>La masa que se mueve en el corte con esta vibración.</translation>
    </message>
    <message>
        <source>The force that resists the vibration, for each m/s of its speed.</source>
        <translation>La fuerza que se opone a la vibración, por cada m/s de su velocidad.</translation>
    </message>
    <message>
        <source>The force against the feed, for each mm² of chip.</source>
        <translation>La fuerza contra el avance, por mm² de viruta.</translation>
    </message>
    <message>
        <source>A factor on how far the mode moves the tip. Give it a prior if that is unsure.</source>
        <translation>Un factor sobre cuánto mueve el modo la punta. Déle una previa si es dudoso.</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Grabaciones</translation>
    </message>
    <message>
        <source>For a channel in volts: as on the calibration sheet, with its unit.</source>
        <translation>Para un canal en voltios: como en la hoja de calibración, con su unidad.</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>p. ej. %1</translation>
    </message>
    <message>
        <source>unchanged</source>
        <translation>sin cambio</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>Y %1 más.</translation>
    </message>
    <message>
        <source>Tool z</source>
        <translation>Herramienta z</translation>
    </message>
    <message>
        <source>Workpiece z</source>
        <translation>Pieza z</translation>
    </message>
</context>
<context>
    <name>lobewise::AdvicePanel</name>
    <message>
        <source>Other tests</source>
        <translation>Otras pruebas</translation>
    </message>
    <message>
        <source>%1 stable</source>
        <translation>%1 estable</translation>
    </message>
    <message>
        <source>Expected gain of the next: %1&#xa0;%</source>
        <translation>Ganancia esperada del siguiente: %1&#xa0;%</translation>
    </message>
    <message>
        <source>You can stop.</source>
        <translation>Puede parar.</translation>
    </message>
</context>
<context>
    <name>lobewise::BeliefFigure</name>
    <message>
        <source>No value has a prior, so there is nothing to learn.</source>
        <translation>Ningún valor tiene distribución previa, así que no hay nada que aprender.</translation>
    </message>
    <message>
        <source>Prior</source>
        <translation>Previa</translation>
    </message>
    <message>
        <source>Posterior</source>
        <translation>Posterior</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>r = %1</source>
        <translation>r = %1</translation>
    </message>
    <message>
        <source>%1; values shown: %2 of %3, changed: %4</source>
        <translation>%1; valores mostrados: %2 de %3, cambiados: %4</translation>
    </message>
</context>
<context>
    <name>lobewise::BookDialog</name>
    <message>
        <source>The shop&apos;s book</source>
        <translation>El libro del taller</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Search, as in: mill 2 4140</source>
        <translation>Buscar, como: fresadora 2 4140</translation>
    </message>
    <message>
        <source>Words of the machine, the tool, the material or the name.</source>
        <translation>Palabras de la máquina, la herramienta, el material o el nombre.</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Trabajos</translation>
    </message>
    <message>
        <source>Print its machine&apos;s cards…</source>
        <translation>Imprimir las fichas de su máquina…</translation>
    </message>
    <message>
        <source>No job learns from one that is forgotten. Its file stays.</source>
        <translation>Ningún trabajo aprende de uno olvidado. Su archivo se conserva.</translation>
    </message>
    <message>
        <source>No job learns from what was cut on a machine before it was rebuilt.</source>
        <translation>Ningún trabajo aprende de lo cortado en una máquina antes de reacondicionarla.</translation>
    </message>
    <message>
        <source>Folder…</source>
        <translation>Carpeta…</translation>
    </message>
    <message>
        <source>The shop&apos;s folder</source>
        <translation>La carpeta del taller</translation>
    </message>
    <message>
        <source>It holds the jobs and the presets, and may be a share that several machines use.</source>
        <translation>Contiene los trabajos y los preajustes, y puede ser una carpeta compartida por varias máquinas.</translation>
    </message>
    <message>
        <source>Spreadsheet…</source>
        <translation>Hoja de cálculo…</translation>
    </message>
    <message>
        <source>Fusion presets…</source>
        <translation>Preajustes de Fusion…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>%1 of %2 in %3</source>
        <translation>%1 de %2 en %3</translation>
    </message>
    <message>
        <source>Remember it again</source>
        <translation>Volver a recordarlo</translation>
    </message>
    <message>
        <source>Forget this job</source>
        <translation>Olvidar este trabajo</translation>
    </message>
    <message>
        <source>It was not rebuilt</source>
        <translation>No se reacondicionó</translation>
    </message>
    <message>
        <source>This machine was rebuilt</source>
        <translation>Esta máquina se reacondicionó</translation>
    </message>
    <message>
        <source>Cards of %1</source>
        <translation>Fichas de %1</translation>
    </message>
    <message>
        <source>book</source>
        <translation>libro</translation>
    </message>
    <message>
        <source>Workbook (*.xlsx)</source>
        <translation>Libro de cálculo (*.xlsx)</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>Saved in %1.</source>
        <translation>Guardado en %1.</translation>
    </message>
    <message>
        <source>The Fusion library that gets the presets</source>
        <translation>La biblioteca de Fusion que recibe los preajustes</translation>
    </message>
    <message>
        <source>Save a copy with the presets</source>
        <translation>Guardar una copia con los preajustes</translation>
    </message>
</context>
<context>
    <name>lobewise::CalibrationDialog</name>
    <message>
        <source>Calibrate process damping</source>
        <translation>Calibrar el amortiguamiento de proceso</translation>
    </message>
    <message>
        <source>Measure the velocity of the workpiece or the tool in one cut that chatters. The damping is the value with which a simulation vibrates as fast.</source>
        <translation>Mida la velocidad de vibración de la pieza o de la herramienta en un corte con retemblado. El amortiguamiento es el valor con el que una simulación vibra igual de rápido.</translation>
    </message>
    <message>
        <source>Measured signal</source>
        <translation>Señal medida</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profundidad</translation>
    </message>
    <message>
        <source>Peak velocity (mm/s)</source>
        <translation>Velocidad de pico (mm/s)</translation>
    </message>
    <message>
        <source>Propose a cut</source>
        <translation>Proponer un corte</translation>
    </message>
    <message>
        <source>Load a record…</source>
        <translation>Cargar un registro…</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>Calibrar</translation>
    </message>
    <message>
        <source>Use as prior</source>
        <translation>Usar como previa</translation>
    </message>
    <message>
        <source>No cut in the range chatters in a way that depends on the process damping. Try a deeper range.</source>
        <translation>Ningún corte del intervalo retiembla de un modo que dependa del amortiguamiento de proceso. Pruebe un intervalo más profundo.</translation>
    </message>
    <message>
        <source>This cut will chatter, at about %1 mm/s, and 1 % more damping lowers that by about %2 %.</source>
        <translation>Este corte retemblará a unos %1 mm/s, y un 1&#xa0;% más de amortiguamiento lo reduce un %2&#xa0;% aproximadamente.</translation>
    </message>
    <message>
        <source>Load a velocity record</source>
        <translation>Cargar un registro de velocidad</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>de %1</translation>
    </message>
    <message>
        <source>%1 N/m. Values from %2 to %3 match within 20 %.</source>
        <translation>%1 N/m. Los valores de %2 a %3 coinciden dentro de un 20&#xa0;%.</translation>
    </message>
    <message>
        <source>Where the sensor sits, and in which direction. x is that of the feed.</source>
        <translation>Dónde está el sensor y en qué dirección. x es la del avance.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Of the cut that chatters.</source>
        <translation>Del corte que retiembla.</translation>
    </message>
    <message>
        <source>The highest that you measured, once the chatter was steady.</source>
        <translation>La mayor que midió, con el retemblado ya estabilizado.</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>The velocity in the record.</source>
        <translation>La velocidad en el registro.</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilidad</translation>
    </message>
</context>
<context>
    <name>lobewise::CalibrationFigure</name>
    <message>
        <source>Process damping from the cut at %1</source>
        <translation>Amortiguamiento de proceso a partir del corte a %1</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervalo</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Chatter</source>
        <translation>Retiembla</translation>
    </message>
    <message>
        <source>Stable</source>
        <translation>Estable</translation>
    </message>
    <message>
        <source>Process damping (kN/m)</source>
        <translation>Amortiguamiento de proceso (kN/m)</translation>
    </message>
    <message>
        <source>%1: peak velocity (mm/s)</source>
        <translation>%1: velocidad de pico (mm/s)</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simulado</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>Tiempo (ms)</translation>
    </message>
    <message>
        <source>Velocity (mm/s)</source>
        <translation>Velocidad (mm/s)</translation>
    </message>
</context>
<context>
    <name>lobewise::CamImportDialog</name>
    <message>
        <source>A tool from CAM</source>
        <translation>Una herramienta del CAM</translation>
    </message>
    <message>
        <source>Choose a tool. For one that is grey, you are told why it cannot be used.</source>
        <translation>Elija una herramienta. Si está en gris, se le dice por qué no se puede usar.</translation>
    </message>
    <message>
        <source>Use this tool</source>
        <translation>Usar esta herramienta</translation>
    </message>
    <message>
        <source>Tool libraries of Fusion, FreeCAD and LinuxCNC</source>
        <translation>Bibliotecas de herramientas de Fusion, FreeCAD y LinuxCNC</translation>
    </message>
</context>
<context>
    <name>lobewise::CamLibraryDialog</name>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Search, as in: 12 mm 4 flutes</source>
        <translation>Buscar, por ejemplo: 12 mm 4 flutes</translation>
    </message>
    <message>
        <source>Words of the name, the shape, the maker or the product number, and the size.</source>
        <translation>Palabras del nombre, la forma, el fabricante o la referencia, y el tamaño.</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Herramientas</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Open a library…</source>
        <translation>Abrir una biblioteca…</translation>
    </message>
    <message>
        <source>%1 of %2 in %3</source>
        <translation>%1 de %2 en %3</translation>
    </message>
</context>
<context>
    <name>lobewise::CamPresetDialog</name>
    <message>
        <source>Production cuts as Fusion presets</source>
        <translation>Cortes de producción como preajustes de Fusion</translation>
    </message>
    <message>
        <source>Choose this job&apos;s tool. In a copy of the library, it gets the production cuts as presets.</source>
        <translation>Elija la herramienta de este trabajo. En una copia de la biblioteca recibe los cortes de producción como preajustes.</translation>
    </message>
    <message>
        <source>Save a copy with the presets…</source>
        <translation>Guardar copia con los preajustes…</translation>
    </message>
    <message>
        <source>Tool libraries of Fusion</source>
        <translation>Bibliotecas de herramientas de Fusion</translation>
    </message>
</context>
<context>
    <name>lobewise::CamToolList</name>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forma</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Diámetro</translation>
    </message>
    <message>
        <source>Teeth</source>
        <translation>Dientes</translation>
    </message>
    <message>
        <source>Flute length</source>
        <translation>Longitud de corte</translation>
    </message>
    <message>
        <source>Stick-out</source>
        <translation>Voladizo</translation>
    </message>
</context>
<context>
    <name>lobewise::CardDialog</name>
    <message>
        <source>Printer</source>
        <translation>Impresora</translation>
    </message>
    <message>
        <source>The file goes beside that of the job.</source>
        <translation>El archivo queda junto al del trabajo.</translation>
    </message>
    <message>
        <source>A PDF file</source>
        <translation>Un archivo PDF</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Imprimir</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Nothing was printed.</source>
        <translation>No se imprimió nada.</translation>
    </message>
    <message>
        <source>It is in %1.</source>
        <translation>Está en %1.</translation>
    </message>
    <message>
        <source>It was sent to %1.</source>
        <translation>Se envió a %1.</translation>
    </message>
</context>
<context>
    <name>lobewise::CarryDialog</name>
    <message>
        <source>Take priors from another project</source>
        <translation>Tomar las distribuciones previas de otro proyecto</translation>
    </message>
    <message>
        <source>What the other project&apos;s cuts have taught, with its correlations, replaces the values here.</source>
        <translation>Lo aprendido de los cortes del otro proyecto, con sus correlaciones, sustituye a los valores de aquí.</translation>
    </message>
    <message>
        <source>Everything: the same tool and material, at another width</source>
        <translation>Todo: misma herramienta y material, con otro ancho</translation>
    </message>
    <message>
        <source>Force coefficients: the same material on another machine</source>
        <translation>Coeficientes de corte: mismo material en otra máquina</translation>
    </message>
    <message>
        <source>Modes: the same tool in another material</source>
        <translation>Modos: misma herramienta en otro material</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Tomar</translation>
    </message>
    <message>
        <source>Choose the project…</source>
        <translation>Elegir el proyecto…</translation>
    </message>
    <message>
        <source>Take only what the two jobs have in common.</source>
        <translation>Tome solo lo que ambos trabajos tienen en común.</translation>
    </message>
</context>
<context>
    <name>lobewise::Chart</name>
    <message>
        <source>The channels of the file</source>
        <translation>Los canales del archivo</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Tiempo (s)</translation>
    </message>
</context>
<context>
    <name>lobewise::ChatterFigure</name>
    <message>
        <source>Kind of chatter for the values as entered, simulated in the time domain</source>
        <translation>Tipo de retemblado con los valores introducidos, simulado en el tiempo</translation>
    </message>
    <message>
        <source>Hopf</source>
        <translation>Hopf</translation>
    </message>
    <message>
        <source>Period-2</source>
        <translation>Periodo 2</translation>
    </message>
    <message>
        <source>Period-3</source>
        <translation>Periodo 3</translation>
    </message>
    <message>
        <source>Period-4 to 10</source>
        <translation>Periodo 4 a 10</translation>
    </message>
    <message>
        <source>Zero-order limit</source>
        <translation>Límite de orden cero</translation>
    </message>
</context>
<context>
    <name>lobewise::ColumnPicker</name>
    <message>
        <source>The table as it was saved</source>
        <translation>La tabla tal como se guardó</translation>
    </message>
    <message>
        <source>What column %1 holds</source>
        <translation>Contenido de la columna %1</translation>
    </message>
    <message>
        <source>Unit of column %1</source>
        <translation>Unidad de la columna %1</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>No se lee</translation>
    </message>
    <message>
        <source>as written</source>
        <translation>la indicada</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profundidad</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Stable: yes or no</source>
        <translation>Estable: sí o no</translation>
    </message>
    <message>
        <source>Chatter: yes or no</source>
        <translation>Retemblado: sí o no</translation>
    </message>
    <message>
        <source>Used: yes or no</source>
        <translation>Usado: sí o no</translation>
    </message>
    <message>
        <source>Chatter frequency</source>
        <translation>Frecuencia de retemblado</translation>
    </message>
    <message>
        <source>Once-per-tooth metric</source>
        <translation>Indicador por paso de diente</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potencia</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Feed per tooth</source>
        <translation>Avance por diente</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Feed rate</source>
        <translation>Velocidad de avance</translation>
    </message>
    <message>
        <source>Teeth</source>
        <translation>Dientes</translation>
    </message>
    <message>
        <source>Pole frequency</source>
        <translation>Frecuencia del polo</translation>
    </message>
    <message>
        <source>Pole damping</source>
        <translation>Amortiguamiento del polo</translation>
    </message>
    <message>
        <source>Scatter of the frequency</source>
        <translation>Dispersión de la frecuencia</translation>
    </message>
    <message>
        <source>Scatter of the damping</source>
        <translation>Dispersión del amortiguamiento</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>Segmentos</translation>
    </message>
    <message>
        <source>Body</source>
        <translation>Cuerpo</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>Stiffness</source>
        <translation>Rigidez</translation>
    </message>
    <message>
        <source>Damping ratio</source>
        <translation>Amortiguamiento</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Masa</translation>
    </message>
    <message>
        <source>Viscous damping</source>
        <translation>Amortiguamiento viscoso</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Ángulo</translation>
    </message>
    <message>
        <source>Shape, feed</source>
        <translation>Forma, avance</translation>
    </message>
    <message>
        <source>Shape, cutting</source>
        <translation>Forma, corte</translation>
    </message>
    <message>
        <source>Shape scale</source>
        <translation>Escala de la forma</translation>
    </message>
    <message>
        <source>Force in x</source>
        <translation>Fuerza en x</translation>
    </message>
    <message>
        <source>Force in y</source>
        <translation>Fuerza en y</translation>
    </message>
    <message>
        <source>Force in z</source>
        <translation>Fuerza en z</translation>
    </message>
    <message>
        <source>Cutting force</source>
        <translation>Fuerza de corte</translation>
    </message>
    <message>
        <source>Feed force</source>
        <translation>Fuerza de avance</translation>
    </message>
    <message>
        <source>Feed per turn</source>
        <translation>Avance por vuelta</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
</context>
<context>
    <name>lobewise::ComparisonPanel</name>
    <message>
        <source>Separated: process damping from the cuts up to</source>
        <translation>Separado: amortiguamiento de proceso de los cortes hasta</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parámetros</translation>
    </message>
    <message>
        <source> rpm</source>
        <translation> rpm</translation>
    </message>
    <message>
        <source>Prior</source>
        <translation>Previa</translation>
    </message>
    <message>
        <source>Combined</source>
        <translation>Combinado</translation>
    </message>
    <message>
        <source>Separated</source>
        <translation>Separado</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Above this speed, the rubbing of the flank is taken to damp nothing.</source>
        <translation>Por encima de esta velocidad se supone que el roce del flanco no amortigua.</translation>
    </message>
</context>
<context>
    <name>lobewise::CorrelationEditor</name>
    <message>
        <source>Nothing was changed. %1 with %2: %3</source>
        <translation>No se cambió nada. %1 con %2: %3</translation>
    </message>
    <message>
        <source>Change a correlation</source>
        <translation>Cambiar una correlación</translation>
    </message>
    <message>
        <source>beside the accepted correlations, it must be from %1 to %2. Red cells are taken once they all fit.</source>
        <translation>junto a las correlaciones aceptadas, debe estar entre %1 y %2. Las celdas rojas se aceptan cuando todas encajen.</translation>
    </message>
    <message>
        <source>Correlations of the priors</source>
        <translation>Correlaciones de las distribuciones previas</translation>
    </message>
    <message>
        <source>How the priors go together, from -1 to 1. An empty cell is 0.</source>
        <translation>Cómo varían juntas las distribuciones, de -1 a 1. Una celda vacía es 0.</translation>
    </message>
</context>
<context>
    <name>lobewise::CutList</name>
    <message>
        <source>Cuts so far</source>
        <translation>Cortes hasta ahora</translation>
    </message>
</context>
<context>
    <name>lobewise::CutLog</name>
    <message>
        <source>Cuts that the map knows</source>
        <translation>Cortes que conoce el mapa</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Cortes</translation>
    </message>
    <message>
        <source>Show the map as it was after each cut</source>
        <translation>Mostrar el mapa como estaba tras cada corte</translation>
    </message>
    <message>
        <source>Map after cut %1 of %2</source>
        <translation>Tras el corte %1 de %2</translation>
    </message>
    <message>
        <source>One cut back</source>
        <translation>Un corte atrás</translation>
    </message>
    <message>
        <source>One cut forward</source>
        <translation>Un corte adelante</translation>
    </message>
    <message>
        <source>Map before any cut</source>
        <translation>Antes de cortar</translation>
    </message>
</context>
<context>
    <name>lobewise::CutModel</name>
    <message>
        <source>Map says</source>
        <translation>Según el mapa</translation>
    </message>
    <message>
        <source>The chance that this cut is stable, by the map on show.</source>
        <translation>La probabilidad de que este corte sea estable, según el mapa mostrado.</translation>
    </message>
    <message>
        <source>%1 stable</source>
        <translation>%1 estable</translation>
    </message>
    <message>
        <source>Switch cut %1 on</source>
        <translation>Activar el corte %1</translation>
    </message>
    <message>
        <source>Switch cut %1 off</source>
        <translation>Desactivar el corte %1</translation>
    </message>
    <message>
        <source>Said before</source>
        <translation>Dicho antes</translation>
    </message>
    <message>
        <source>The chance of a stable cut that Lobewise stated before this one was logged.</source>
        <translation>La probabilidad de corte estable que Lobewise indicó antes de registrarlo.</translation>
    </message>
</context>
<context>
    <name>lobewise::CutPlane</name>
    <message>
        <source>Spindle speed (rpm)</source>
        <translation>Velocidad del husillo (rpm)</translation>
    </message>
    <message>
        <source>Depth of cut</source>
        <translation>Profundidad de corte</translation>
    </message>
    <message>
        <source>Your point</source>
        <translation>Su punto</translation>
    </message>
    <message>
        <source>%1, other arc</source>
        <translation>%1, otro arco</translation>
    </message>
    <message>
        <source>Production</source>
        <translation>Producción</translation>
    </message>
    <message>
        <source>Best so far</source>
        <translation>Mejor hasta ahora</translation>
    </message>
    <message>
        <source>Next test</source>
        <translation>Siguiente prueba</translation>
    </message>
</context>
<context>
    <name>lobewise::CutterDialog</name>
    <message>
        <source>Choose a cutter</source>
        <translation>Elegir una fresa</translation>
    </message>
    <message>
        <source>Other numbers of teeth and uneven pitches, with the modes, the width and the feed per tooth of this job.</source>
        <translation>Otros números de dientes y pasos desiguales, con los modos, la anchura y el avance por diente de este trabajo.</translation>
    </message>
    <message>
        <source>Lowest speed</source>
        <translation>Velocidad mínima</translation>
    </message>
    <message>
        <source>Of those to choose from.</source>
        <translation>De las que se puede elegir.</translation>
    </message>
    <message>
        <source>Highest speed</source>
        <translation>Velocidad máxima</translation>
    </message>
    <message>
        <source>Pin the best</source>
        <translation>Fijar las mejores</translation>
    </message>
    <message>
        <source>More teeth leave less room for chips, which is not reckoned with.</source>
        <translation>Más dientes dejan menos espacio para la viruta, lo que no se tiene en cuenta.</translation>
    </message>
</context>
<context>
    <name>lobewise::Document</name>
    <message>
        <source>Log cut %1</source>
        <translation>Anotar el corte %1</translation>
    </message>
</context>
<context>
    <name>lobewise::EarSwitch</name>
    <message>
        <source>Keeps the microphone on, and offers a result after each cut. Hearing the chatter&apos;s frequency saves test cuts.</source>
        <translation>Mantiene el micrófono encendido y propone un resultado tras cada corte. Oír la frecuencia del retemblado ahorra cortes de prueba.</translation>
    </message>
    <message>
        <source>Sound level</source>
        <translation>Nivel de sonido</translation>
    </message>
    <message>
        <source>Listening</source>
        <translation>Escuchando</translation>
    </message>
    <message>
        <source>Listen to every cut</source>
        <translation>Escuchar cada corte</translation>
    </message>
</context>
<context>
    <name>lobewise::EstimateDialog</name>
    <message>
        <source>Estimated modes</source>
        <translation>Modos estimados</translation>
    </message>
    <message>
        <source>Use these modes</source>
        <translation>Usar estos modos</translation>
    </message>
    <message>
        <source>These are estimates with wide priors. Test cuts narrow them.</source>
        <translation>Son estimaciones con distribuciones anchas. Los cortes de prueba las estrechan.</translation>
    </message>
</context>
<context>
    <name>lobewise::ExportDialog</name>
    <message>
        <source>Export plot</source>
        <translation>Exportar gráfico</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Resolution (dpi)</source>
        <translation>Resolución (ppp)</translation>
    </message>
    <message>
        <source>Of a PNG image. PDF and SVG are sharp at any size.</source>
        <translation>De una imagen PNG. PDF y SVG son nítidos a cualquier tamaño.</translation>
    </message>
    <message>
        <source>Font size (pt)</source>
        <translation>Tamaño de letra (pt)</translation>
    </message>
    <message>
        <source>Of the numbers on the axes. Lines and marks grow with it.</source>
        <translation>De los números de los ejes. Las líneas y marcas crecen con él.</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Colores</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Color</translation>
    </message>
    <message>
        <source>Greyscale</source>
        <translation>Escala de grises</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Capas</translation>
    </message>
    <message>
        <source>PNG image (*.png)</source>
        <translation>Imagen PNG (*.png)</translation>
    </message>
    <message>
        <source>PDF, vector (*.pdf)</source>
        <translation>PDF, vectorial (*.pdf)</translation>
    </message>
    <message>
        <source>SVG, vector (*.svg)</source>
        <translation>SVG, vectorial (*.svg)</translation>
    </message>
    <message>
        <source>The numbers as CSV (*.csv)</source>
        <translation>Los números en CSV (*.csv)</translation>
    </message>
    <message>
        <source>The plot was not exported.</source>
        <translation>No se exportó el gráfico.</translation>
    </message>
    <message>
        <source>Made for</source>
        <translation>Pensada para</translation>
    </message>
    <message>
        <source>Fills in the fields below. You can still change them.</source>
        <translation>Rellena los campos de abajo. Aún puede cambiarlos.</translation>
    </message>
    <message>
        <source>One column of a journal</source>
        <translation>Una columna de revista</translation>
    </message>
    <message>
        <source>Two columns</source>
        <translation>Dos columnas</translation>
    </message>
    <message>
        <source>A slide</source>
        <translation>Una diapositiva</translation>
    </message>
    <message>
        <source>Your own size</source>
        <translation>Tamaño propio</translation>
    </message>
    <message>
        <source>Of the figure on the page.</source>
        <translation>De la figura en la página.</translation>
    </message>
    <message>
        <source>Every figure reads in greyscale too.</source>
        <translation>Toda figura se lee también en escala de grises.</translation>
    </message>
    <message>
        <source>Above the figure. Empty for none.</source>
        <translation>Sobre la figura. Vacío para ninguno.</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>Ejes</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>Marcas</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>Fuente</translation>
    </message>
    <message>
        <source>A PDF holds it. An SVG only names it.</source>
        <translation>Un PDF la incluye. Un SVG solo la nombra.</translation>
    </message>
    <message>
        <source>Empty to keep the zoom, or else to fit the cuts and the limit.</source>
        <translation>Vacío para mantener el zoom, o ajustarse a los cortes y al límite.</translation>
    </message>
    <message>
        <source>Label of %1</source>
        <translation>Rótulo de %1</translation>
    </message>
    <message>
        <source>Empty for none.</source>
        <translation>Vacío para ninguno.</translation>
    </message>
    <message>
        <source>%1 from</source>
        <translation>%1 desde</translation>
    </message>
    <message>
        <source>%1 to</source>
        <translation>%1 hasta</translation>
    </message>
    <message>
        <source>Marker size</source>
        <translation>Tamaño de marcas</translation>
    </message>
    <message>
        <source>As a factor on the size that suits the figure.</source>
        <translation>Como factor sobre el tamaño que conviene a la figura.</translation>
    </message>
    <message>
        <source>Cut numbers</source>
        <translation>Números de corte</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>Ocultos</translation>
    </message>
    <message>
        <source>Shown</source>
        <translation>Visibles</translation>
    </message>
    <message>
        <source>Each cut&apos;s place in the log, beside its mark.</source>
        <translation>El número de cada corte en el registro, junto a su marca.</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Leyenda</translation>
    </message>
    <message>
        <source>Below the plot</source>
        <translation>Bajo la gráfica</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>Arriba a la izquierda</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>Arriba a la derecha</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>Abajo a la izquierda</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <translation>Abajo a la derecha</translation>
    </message>
    <message>
        <source>Below the plot, or in one of its corners.</source>
        <translation>Bajo la gráfica o en una de sus esquinas.</translation>
    </message>
    <message>
        <source>The numbers for MATLAB (*.mat)</source>
        <translation>Los números para MATLAB (*.mat)</translation>
    </message>
    <message>
        <source>The numbers for Python (*.json)</source>
        <translation>Los números para Python (*.json)</translation>
    </message>
</context>
<context>
    <name>lobewise::Figure</name>
    <message>
        <source>Out of date</source>
        <translation>Desactualizado</translation>
    </message>
    <message>
        <source>Caption</source>
        <translation>Subtítulo</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Leyenda</translation>
    </message>
    <message>
        <source>Before any cut</source>
        <translation>Antes de cortar</translation>
    </message>
    <message>
        <source>After 1 cut</source>
        <translation>Tras 1 corte</translation>
    </message>
    <message>
        <source>After %1 cuts</source>
        <translation>Tras %1 cortes</translation>
    </message>
    <message>
        <source>%1, learned model-free</source>
        <translation>%1, aprendido sin modelo</translation>
    </message>
    <message>
        <source>%1, separated at %2 rpm</source>
        <translation>%1, separado a %2 rpm</translation>
    </message>
    <message>
        <source>%1, %2 solver, rough first picture</source>
        <translation>%1, método: %2, primer esbozo</translation>
    </message>
    <message>
        <source>%1, %2 solver</source>
        <translation>%1, método: %2</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Colores</translation>
    </message>
    <message>
        <source>95 % stable</source>
        <translation>95&#xa0;% estable</translation>
    </message>
    <message>
        <source>50 % stable</source>
        <translation>50&#xa0;% estable</translation>
    </message>
    <message>
        <source>5 % stable</source>
        <translation>5&#xa0;% estable</translation>
    </message>
    <message>
        <source>Stability</source>
        <translation>Estabilidad</translation>
    </message>
    <message>
        <source>The chance that each speed and depth runs without chatter.</source>
        <translation>La probabilidad de que cada velocidad y profundidad vaya sin retemblado.</translation>
    </message>
    <message>
        <source>Expected gain</source>
        <translation>Ganancia esperada</translation>
    </message>
    <message>
        <source>What a test would add to the best removal rate, times its chance of being stable.</source>
        <translation>Lo que una prueba añadiría al mejor caudal de viruta, por su probabilidad de ser estable.</translation>
    </message>
    <message>
        <source>Information</source>
        <translation>Información</translation>
    </message>
    <message>
        <source>How much a test would teach.</source>
        <translation>Cuánto enseñaría una prueba.</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parámetros</translation>
    </message>
    <message>
        <source>Each uncertain value before the cuts (prior) and after them (posterior).</source>
        <translation>Cada valor incierto antes de los cortes (previa) y después (posterior).</translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation>Correlaciones</translation>
    </message>
    <message>
        <source>Which values the cuts cannot tell apart.</source>
        <translation>Qué valores no pueden distinguir los cortes.</translation>
    </message>
    <message>
        <source>FRF</source>
        <translation>FRF</translation>
    </message>
    <message>
        <source>The real and imaginary parts of the receptance, with samples and what was measured.</source>
        <translation>Las partes real e imaginaria de la receptancia, con muestras y lo medido.</translation>
    </message>
</context>
<context>
    <name>lobewise::FixDialog</name>
    <message>
        <source>It chatters now</source>
        <translation>Retiembla ahora</translation>
    </message>
    <message>
        <source>Describe the tool…</source>
        <translation>Describir herramienta…</translation>
    </message>
    <message>
        <source>With a job, each speed gets its chance, and the tries are saved.</source>
        <translation>Con un trabajo, cada velocidad tiene su probabilidad y los intentos se guardan.</translation>
    </message>
    <message>
        <source>Recording…</source>
        <translation>Grabación…</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Abrir una grabación</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Escuchar</translation>
    </message>
    <message>
        <source>Find speeds</source>
        <translation>Buscar velocidades</translation>
    </message>
    <message>
        <source>The microphone has stopped. Check its plug, or type the frequency.</source>
        <translation>El micrófono se ha detenido. Compruebe su conector o escriba la frecuencia.</translation>
    </message>
    <message>
        <source>Press Listen while it chatters, or type the chatter&apos;s frequency and press Find speeds.</source>
        <translation>Pulse Escuchar mientras retiembla, o escriba la frecuencia del retemblado y pulse Buscar velocidades.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>As it was programmed.</source>
        <translation>Tal como se programó.</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profundidad</translation>
    </message>
    <message>
        <source>The depth of cut; in milling, along the tool.</source>
        <translation>La profundidad de corte; en fresado, a lo largo de la herramienta.</translation>
    </message>
    <message>
        <source>Flutes</source>
        <translation>Filos</translation>
    </message>
    <message>
        <source>Or inserts.</source>
        <translation>O plaquitas.</translation>
    </message>
    <message>
        <source>Chatter frequency (Hz)</source>
        <translation>Frecuencia del retemblado (Hz)</translation>
    </message>
    <message>
        <source>Of the cut that is running now. Listening finds it.</source>
        <translation>Del corte que está en marcha. Escuchar la encuentra.</translation>
    </message>
    <message>
        <source>Feed</source>
        <translation>Avance</translation>
    </message>
    <message>
        <source>As it was programmed. It may be left empty.</source>
        <translation>Tal como se programó. Puede quedar vacío.</translation>
    </message>
    <message>
        <source>Process</source>
        <translation>Proceso</translation>
    </message>
    <message>
        <source>Milling</source>
        <translation>Fresado</translation>
    </message>
    <message>
        <source>Turning</source>
        <translation>Torneado</translation>
    </message>
    <message>
        <source>A lathe&apos;s feed follows its spindle.</source>
        <translation>El avance de un torno sigue a su husillo.</translation>
    </message>
    <message>
        <source>It runs quietly now</source>
        <translation>Ya no retiembla</translation>
    </message>
    <message>
        <source>Listening for three seconds. Keep the tool cutting.</source>
        <translation>Escuchando tres segundos. Mantenga la herramienta cortando.</translation>
    </message>
    <message>
        <source>chance %1</source>
        <translation>probabilidad %1</translation>
    </message>
    <message>
        <source>Overrides: spindle %1 %, feed %2 %</source>
        <translation>Correctores: husillo %1 %, avance %2 %</translation>
    </message>
    <message>
        <source>It still chatters</source>
        <translation>Sigue retemblando</translation>
    </message>
    <message>
        <source>Run the marked speed at the same depth and width, and say how it went. If it chatters, Listen gives a better next try.</source>
        <translation>Use la velocidad marcada con la misma profundidad y el mismo ancho, y diga cómo fue. Si retiembla, Escuchar da un mejor intento siguiente.</translation>
    </message>
</context>
<context>
    <name>lobewise::FlexureDialog</name>
    <message>
        <source>Estimate a flexure&apos;s mode</source>
        <translation>Estimar el modo de una mesa flexible</translation>
    </message>
    <message>
        <source>For a workpiece on a platform that stands on two parallel leaves.</source>
        <translation>Para una pieza sobre una plataforma apoyada en dos láminas paralelas.</translation>
    </message>
    <message>
        <source>Leaf length</source>
        <translation>Longitud de lámina</translation>
    </message>
    <message>
        <source>Between the clamps.</source>
        <translation>Entre los empotramientos.</translation>
    </message>
    <message>
        <source>Leaf width</source>
        <translation>Ancho de lámina</translation>
    </message>
    <message>
        <source>Leaf thickness</source>
        <translation>Espesor de lámina</translation>
    </message>
    <message>
        <source>Modulus (GPa)</source>
        <translation>Módulo (GPa)</translation>
    </message>
    <message>
        <source>Density (kg/m³)</source>
        <translation>Densidad (kg/m³)</translation>
    </message>
    <message>
        <source>Carried mass (kg)</source>
        <translation>Masa soportada (kg)</translation>
    </message>
    <message>
        <source>The platform and the workpiece.</source>
        <translation>La plataforma y la pieza.</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>x is the direction of the feed.</source>
        <translation>x es la dirección de avance.</translation>
    </message>
    <message>
        <source>Along the clamps.</source>
        <translation>A lo largo de los amarres.</translation>
    </message>
    <message>
        <source>It matters most: measure it.</source>
        <translation>Es lo que más importa: mídalo.</translation>
    </message>
    <message>
        <source>How stiff the material of the leaves is: 200 for steel, 70 for aluminium.</source>
        <translation>La rigidez del material de las láminas: 200 para acero, 70 para aluminio.</translation>
    </message>
    <message>
        <source>Of the leaves: 7800 for steel, 2700 for aluminium.</source>
        <translation>De las láminas: 7800 para acero, 2700 para aluminio.</translation>
    </message>
</context>
<context>
    <name>lobewise::FrfDialog</name>
    <message>
        <source>Import a tap test</source>
        <translation>Importar un ensayo de impacto</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Real, imaginary</source>
        <translation>Real, imaginaria</translation>
    </message>
    <message>
        <source>Magnitude, phase</source>
        <translation>Módulo, fase</translation>
    </message>
    <message>
        <source>Force, response</source>
        <translation>Fuerza, respuesta</translation>
    </message>
    <message>
        <source>What plain columns hold after the frequency or the time.</source>
        <translation>Lo que contienen las columnas tras la frecuencia o el tiempo.</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Curva</translation>
    </message>
    <message>
        <source>From (Hz)</source>
        <translation>Desde (Hz)</translation>
    </message>
    <message>
        <source>To (Hz)</source>
        <translation>Hasta (Hz)</translation>
    </message>
    <message>
        <source>Peaks (Hz)</source>
        <translation>Picos (Hz)</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automático</translation>
    </message>
    <message>
        <source>Fitted modes</source>
        <translation>Modos ajustados</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>Use these modes</source>
        <translation>Usar estos modos</translation>
    </message>
    <message>
        <source>Damping ratio</source>
        <translation>Amortiguamiento</translation>
    </message>
    <message>
        <source>The modes become priors, widened because a turning spindle differs from a standing one.</source>
        <translation>Los modos pasan a ser distribuciones previas, ensanchadas porque un husillo en giro difiere de uno parado.</translation>
    </message>
    <message>
        <source>The file holds several. Each has its own place and band.</source>
        <translation>El archivo tiene varias. Cada una tiene su lugar y su banda.</translation>
    </message>
    <message>
        <source>The lowest frequency to look at. Empty for all.</source>
        <translation>La frecuencia más baja que se mira. Vacío para todas.</translation>
    </message>
    <message>
        <source>The highest frequency to look at. Empty for all.</source>
        <translation>La frecuencia más alta que se mira. Vacío para todas.</translation>
    </message>
    <message>
        <source>Where to fit modes, with semicolons between. A click on the plot adds one.</source>
        <translation>Dónde ajustar modos, separados por punto y coma. Un clic en el gráfico añade uno.</translation>
    </message>
    <message>
        <source>Hammer</source>
        <translation>Martillo</translation>
    </message>
    <message>
        <source>The channel of the force.</source>
        <translation>El canal de la fuerza.</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>Respuesta</translation>
    </message>
    <message>
        <source>The channel of the sensor that points along the hit.</source>
        <translation>El canal del sensor que apunta en la dirección del golpe.</translation>
    </message>
    <message>
        <source>Sensitivity, hammer</source>
        <translation>Sensibilidad, martillo</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilidad</translation>
    </message>
    <message>
        <source>Click a peak to add a mode there, or a mode to take it away</source>
        <translation>Pulse un pico para añadir un modo, o un modo para quitarlo</translation>
    </message>
    <message>
        <source>Fit the tap test again</source>
        <translation>Ajustar de nuevo el ensayo de impacto</translation>
    </message>
    <message>
        <source>Lobes of curve and fit</source>
        <translation>Lóbulos de curva y ajuste</translation>
    </message>
    <message>
        <source>The fit misses the curve by %1 %. Its limits are usually %2 times those of the curve, and at 19 speeds in 20 under %3 times.</source>
        <translation>El ajuste se aparta un %1 % de la curva. Sus límites suelen ser %2 veces los de la curva, y en 19 de cada 20 velocidades menos de %3 veces.</translation>
    </message>
</context>
<context>
    <name>lobewise::FullView</name>
    <message>
        <source>Cuts</source>
        <translation>Cortes</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>Modos</translation>
    </message>
    <message>
        <source>Priors, limits and the range follow from the job.</source>
        <translation>Las previas, los límites y el rango se derivan del trabajo.</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Cambiar…</translation>
    </message>
    <message>
        <source>Tests and production cuts may then differ in those too, and not only in speed and depth.</source>
        <translation>Las pruebas y los cortes de producción podrán diferir también en ellos, y no solo en velocidad y profundidad.</translation>
    </message>
    <message>
        <source>Vary the width and the feed</source>
        <translation>Variar el ancho y el avance</translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation>Correlaciones</translation>
    </message>
    <message>
        <source>With its solver, likelihood and sampler, wherever the Learn menu has the default. Lobewise&apos;s own are more careful.</source>
        <translation>Con su método, verosimilitud y muestreador, donde el menú Aprender tenga el valor predeterminado. Los de Lobewise son más prudentes.</translation>
    </message>
    <message>
        <source>As learned</source>
        <translation>Aprendido</translation>
    </message>
    <message>
        <source>As entered</source>
        <translation>Introducido</translation>
    </message>
    <message>
        <source>For the lobes, the signals, the FRF, the modes and the force coefficients.</source>
        <translation>Para los lóbulos, las señales, la FRF, los modos y los coeficientes de fuerza.</translation>
    </message>
    <message>
        <source>After %1.</source>
        <translation>Según %1.</translation>
    </message>
    <message>
        <source>Learn as in the paper</source>
        <translation>Aprender como en el artículo</translation>
    </message>
    <message>
        <source>The shop&apos;s other jobs that this one learns from.</source>
        <translation>Los otros trabajos del taller de los que aprende este.</translation>
    </message>
    <message>
        <source>Memory…</source>
        <translation>Memoria…</translation>
    </message>
</context>
<context>
    <name>lobewise::GcodeDialog</name>
    <message>
        <source>Same block as last time</source>
        <translation>Mismo bloque que antes</translation>
    </message>
    <message>
        <source>Steps over from the pass that you saved last. Use it only if that pass has run.</source>
        <translation>Se desplaza desde la última pasada guardada. Úselo solo si esa pasada se ha ejecutado.</translation>
    </message>
    <message>
        <source>Show the program</source>
        <translation>Ver el programa</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Next test</source>
        <translation>Siguiente prueba</translation>
    </message>
    <message>
        <source>Production</source>
        <translation>Producción</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Corte</translation>
    </message>
    <message>
        <source>The next test, one of its alternatives, or the production cut.</source>
        <translation>La siguiente prueba, una de sus alternativas o el corte de producción.</translation>
    </message>
    <message>
        <source>Stock length</source>
        <translation>Largo del bloque</translation>
    </message>
    <message>
        <source>Along X. Measure it: the tool lifts just past its end.</source>
        <translation>A lo largo de X. Mídalo: la herramienta sube justo después del final.</translation>
    </message>
    <message>
        <source>Tool number</source>
        <translation>N.º de herramienta</translation>
    </message>
    <message>
        <source>Of the tool in the machine, and of its length offset.</source>
        <translation>De la herramienta en la máquina, y de su corrector de longitud.</translation>
    </message>
    <message>
        <source>Clearance</source>
        <translation>Altura segura</translation>
    </message>
    <message>
        <source>The height of rapid moves above the stock. It must clear the clamps.</source>
        <translation>La altura de los rápidos sobre el material. Debe salvar las bridas.</translation>
    </message>
    <message>
        <source>Cut back</source>
        <translation>Ya cortado</translation>
    </message>
    <message>
        <source>How far earlier passes have moved the edge from Y 0.</source>
        <translation>Cuánto han alejado el borde de Y 0 las pasadas anteriores.</translation>
    </message>
    <message>
        <source>To a depth of</source>
        <translation>Hasta una prof.</translation>
    </message>
    <message>
        <source>How deep the shallowest of those passes was.</source>
        <translation>La profundidad de la menos honda de esas pasadas.</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Control</translation>
    </message>
    <message>
        <source>The dialect of G-code that the machine reads.</source>
        <translation>El dialecto de código G que lee la máquina.</translation>
    </message>
    <message>
        <source>Program in</source>
        <translation>Programa en</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>inch</source>
        <translation>pulg.</translation>
    </message>
    <message>
        <source>As the control is set.</source>
        <translation>Como esté ajustado el control.</translation>
    </message>
    <message>
        <source>Work offset</source>
        <translation>Cero pieza</translation>
    </message>
    <message>
        <source>The one that you set on the marked corner.</source>
        <translation>El que usted fija en la esquina marcada.</translation>
    </message>
    <message>
        <source>Coolant</source>
        <translation>Refrigerante</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Apagado</translation>
    </message>
    <message>
        <source>Flood</source>
        <translation>Chorro</translation>
    </message>
    <message>
        <source>Mist</source>
        <translation>Niebla</translation>
    </message>
    <message>
        <source>As in production.</source>
        <translation>Como en producción.</translation>
    </message>
    <message>
        <source>Program number</source>
        <translation>N.º de programa</translation>
    </message>
    <message>
        <source>For Fanuc and Haas. Take one that the control does not have yet.</source>
        <translation>Para Fanuc y Haas. Tome uno que el control aún no tenga.</translation>
    </message>
    <message>
        <source>Spin-up (s)</source>
        <translation>Arranque (s)</translation>
    </message>
    <message>
        <source>How long the program waits for the spindle to reach its speed.</source>
        <translation>Cuánto espera el programa a que el husillo alcance su velocidad.</translation>
    </message>
    <message>
        <source>fresh edge</source>
        <translation>borde nuevo</translation>
    </message>
    <message>
        <source>The program</source>
        <translation>El programa</translation>
    </message>
    <message>
        <source>Not proved on your machine: run it first above the stock, in single block.</source>
        <translation>No está probado en su máquina: ejecútelo antes sobre el material, bloque a bloque.</translation>
    </message>
    <message>
        <source>G-code</source>
        <translation>Código G</translation>
    </message>
    <message>
        <source>Your own cut</source>
        <translation>Su propio corte</translation>
    </message>
    <message>
        <source>The cut as G-code</source>
        <translation>El corte como código G</translation>
    </message>
</context>
<context>
    <name>lobewise::HandsFree</name>
    <message>
        <source>The microphone has stopped. Check its plug, and switch listening on again.</source>
        <translation>El micrófono se ha detenido. Compruebe su conector y vuelva a activar la escucha.</translation>
    </message>
    <message>
        <source>Listening. Run the cut. Hearing the chatter&apos;s frequency saves test cuts. No sound is stored.</source>
        <translation>Escuchando. Haga el corte. Oír la frecuencia del retemblado ahorra cortes de prueba. No se guarda sonido.</translation>
    </message>
    <message>
        <source>The microphone is muted, so nothing is heard.</source>
        <translation>El micrófono está silenciado, así que no se oye nada.</translation>
    </message>
    <message>
        <source>Too loud: move the microphone away.</source>
        <translation>Demasiado fuerte: aleje el micrófono.</translation>
    </message>
    <message>
        <source>CHATTER, at %1 Hz. Stop the feed.</source>
        <translation>RETEMBLADO, a %1 Hz. Pare el avance.</translation>
    </message>
    <message>
        <source>It is not clear how that cut went. Press what you heard.</source>
        <translation>No está claro cómo fue ese corte. Pulse lo que oyó.</translation>
    </message>
    <message>
        <source>It sounded stable.</source>
        <translation>Sonó estable.</translation>
    </message>
    <message>
        <source>It sounded marginal.</source>
        <translation>Sonó dudoso.</translation>
    </message>
    <message>
        <source>It sounded like chatter.</source>
        <translation>Sonó a retemblado.</translation>
    </message>
    <message>
        <source>Chatter at %1 Hz.</source>
        <translation>Retemblado a %1 Hz.</translation>
    </message>
    <message>
        <source>The spindle ran at %1 rpm.</source>
        <translation>El husillo giró a %1 rpm.</translation>
    </message>
    <message>
        <source>Press %1 if you agree.</source>
        <translation>Pulse %1 si está de acuerdo.</translation>
    </message>
</context>
<context>
    <name>lobewise::HeardCutsDialog</name>
    <message>
        <source>Log the cuts that were heard</source>
        <translation>Registrar los cortes oídos</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>As it was programmed. A cut that is heard at another speed is listed with that one.</source>
        <translation>Tal como se programó. Un corte que se oye a otra velocidad aparece con esa.</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profundidad</translation>
    </message>
    <message>
        <source>Of every cut that has none of its own in the list.</source>
        <translation>De todo corte que no tenga una propia en la lista.</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Grabación</translation>
    </message>
    <message>
        <source>Heard</source>
        <translation>Oído</translation>
    </message>
    <message>
        <source>Log as</source>
        <translation>Registrar como</translation>
    </message>
    <message>
        <source>Log these cuts</source>
        <translation>Registrar estos cortes</translation>
    </message>
    <message>
        <source>Stable, if it ran at this speed</source>
        <translation>Estable, si giró a esta velocidad</translation>
    </message>
    <message>
        <source>Not clear</source>
        <translation>No está claro</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Omitir</translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation>Fila %1</translation>
    </message>
    <message>
        <source>Check each cut&apos;s speed and result, and type its depth where that differs.</source>
        <translation>Compruebe la velocidad y el resultado de cada corte, y escriba su profundidad donde difiera.</translation>
    </message>
</context>
<context>
    <name>lobewise::HelpWindow</name>
    <message>
        <source>Manual</source>
        <translation>Manual (en inglés)</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Índice</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
</context>
<context>
    <name>lobewise::Importers</name>
    <message>
        <source>Nothing was imported.</source>
        <translation>No se importó nada.</translation>
    </message>
    <message>
        <source>Import &amp;cuts…</source>
        <translation>Importar &amp;cortes…</translation>
    </message>
    <message>
        <source>Import a &amp;modal table…</source>
        <translation>Importar una tabla &amp;modal…</translation>
    </message>
    <message>
        <source>Paste a ta&amp;ble…</source>
        <translation>Pegar una ta&amp;bla…</translation>
    </message>
    <message>
        <source>Import a &amp;tap test…</source>
        <translation>Importar un ensayo de impac&amp;to…</translation>
    </message>
    <message>
        <source>Import a tap test</source>
        <translation>Importar un ensayo de impacto</translation>
    </message>
    <message>
        <source>&amp;Listen to a cut…</source>
        <translation>&amp;Escuchar un corte…</translation>
    </message>
    <message>
        <source>Mate&amp;rials…</source>
        <translation>Mate&amp;riales…</translation>
    </message>
    <message>
        <source>Import a table</source>
        <translation>Importar una tabla</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tablas</translation>
    </message>
    <message>
        <source>This project is learned without a model. Add one from the Edit menu first.</source>
        <translation>Este proyecto se aprende sin modelo. Añada primero uno desde el menú Editar.</translation>
    </message>
    <message>
        <source>Start or open a job first, and then drop %1 on it.</source>
        <translation>Empiece o abra primero un trabajo, y suelte luego %1 sobre él.</translation>
    </message>
    <message>
        <source>%1 is a library of tools. Choose New job, and press From CAM under the tools.</source>
        <translation>%1 es una biblioteca de herramientas. Elija Trabajo nuevo y pulse Del CAM bajo las herramientas.</translation>
    </message>
    <message>
        <source>Fit the tap test a&amp;gain…</source>
        <translation>A&amp;justar de nuevo el ensayo de impacto…</translation>
    </message>
</context>
<context>
    <name>lobewise::JobEdits</name>
    <message>
        <source>The job was not changed.</source>
        <translation>El trabajo no se cambió.</translation>
    </message>
    <message>
        <source>What was cut or measured so far holds for one tool, stick-out and material. Is this a new job?</source>
        <translation>Lo cortado o medido hasta ahora vale para una herramienta, un voladizo y un material. ¿Es un trabajo nuevo?</translation>
    </message>
    <message>
        <source>A new job starts without cuts, and keeps the measurements that still hold. A correction keeps everything: choose it if the old value was wrong.</source>
        <translation>Un trabajo nuevo empieza sin cortes y conserva las mediciones que siguen valiendo. Una corrección lo conserva todo: elíjala si el valor anterior era erróneo.</translation>
    </message>
    <message>
        <source>Begin a new job</source>
        <translation>Empezar un trabajo nuevo</translation>
    </message>
    <message>
        <source>Correct this job</source>
        <translation>Corregir este trabajo</translation>
    </message>
</context>
<context>
    <name>lobewise::JobHeader</name>
    <message>
        <source>New project</source>
        <translation>Proyecto nuevo</translation>
    </message>
</context>
<context>
    <name>lobewise::JobPages</name>
    <message>
        <source>Tool</source>
        <translation>Herramienta</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Máquina</translation>
    </message>
    <message>
        <source>Feed, speeds and deflection</source>
        <translation>Avance, velocidades y flexión</translation>
    </message>
    <message>
        <source>Feed and speeds…</source>
        <translation>Avance y velocidades…</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>As you call it in the shop.</source>
        <translation>Como lo llaman en el taller.</translation>
    </message>
    <message>
        <source>Name (optional)</source>
        <translation>Nombre (opcional)</translation>
    </message>
    <message>
        <source>%1, %2 out</source>
        <translation>%1, voladizo %2</translation>
    </message>
    <message>
        <source>From CAM…</source>
        <translation>Del CAM…</translation>
    </message>
    <message>
        <source>I have measured this stick-out</source>
        <translation>He medido este voladizo</translation>
    </message>
    <message>
        <source>From a tool library of Fusion, FreeCAD or LinuxCNC.</source>
        <translation>De una biblioteca de herramientas de Fusion, FreeCAD o LinuxCNC.</translation>
    </message>
</context>
<context>
    <name>lobewise::JobSetupDialog</name>
    <message>
        <source>Change the job</source>
        <translation>Cambiar el trabajo</translation>
    </message>
    <message>
        <source>New job</source>
        <translation>Trabajo nuevo</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>inch</source>
        <translation>pulg.</translation>
    </message>
    <message>
        <source>A tap test is a file from striking the tool with a measuring hammer. You need none: without it, a few more test cuts find the same.</source>
        <translation>Un ensayo de impacto es un archivo obtenido al golpear la herramienta con un martillo instrumentado. No hace falta: sin él, unos cortes de prueba más encuentran lo mismo.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Use these answers</source>
        <translation>Usar estas respuestas</translation>
    </message>
    <message>
        <source>Find the first cut</source>
        <translation>Buscar el primer corte</translation>
    </message>
    <message>
        <source>Press again to go on.</source>
        <translation>Pulse otra vez para seguir.</translation>
    </message>
    <message>
        <source>Import a tap test</source>
        <translation>Importar un ensayo de impacto</translation>
    </message>
    <message>
        <source>I have a tap test</source>
        <translation>Tengo un ensayo de impacto</translation>
    </message>
</context>
<context>
    <name>lobewise::Keypad</name>
    <message>
        <source>What did you run?</source>
        <translation>¿Qué corte hizo?</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profundidad</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Feed</source>
        <translation>Avance</translation>
    </message>
    <message>
        <source>Feed per tooth</source>
        <translation>Avance por diente</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>As it was programmed.</source>
        <translation>Tal como se programó.</translation>
    </message>
    <message>
        <source>The depth of cut; in milling, along the tool.</source>
        <translation>La profundidad de corte; en fresado, a lo largo de la herramienta.</translation>
    </message>
    <message>
        <source>The step-over. For a slot, the diameter.</source>
        <translation>El paso lateral. En ranurado, el diámetro.</translation>
    </message>
    <message>
        <source>Until you type one, it follows the speed.</source>
        <translation>Hasta que escriba uno, sigue a la velocidad.</translation>
    </message>
    <message>
        <source>Correct cut %1</source>
        <translation>Corregir el corte %1</translation>
    </message>
    <message>
        <source>Cut %1 is logged as: %2</source>
        <translation>El corte %1 figura como: %2</translation>
    </message>
    <message>
        <source>Strike it out</source>
        <translation>Tacharlo</translation>
    </message>
    <message>
        <source>Put it back</source>
        <translation>Recuperarlo</translation>
    </message>
    <message>
        <source>A cut that is struck out stays in the list, and counts for nothing.</source>
        <translation>Un corte tachado sigue en la lista y no cuenta.</translation>
    </message>
    <message>
        <source>Chatter frequency (Hz)</source>
        <translation>Frecuencia del retemblado (Hz)</translation>
    </message>
    <message>
        <source>If you know it. It saves test cuts.</source>
        <translation>Si la conoce. Ahorra cortes de prueba.</translation>
    </message>
</context>
<context>
    <name>lobewise::LearnMenu</name>
    <message>
        <source>&amp;Learn</source>
        <translation>A&amp;prender</translation>
    </message>
    <message>
        <source>&amp;Goal of the next cut</source>
        <translation>&amp;Objetivo del siguiente corte</translation>
    </message>
    <message>
        <source>L&amp;earner</source>
        <translation>Apr&amp;endizaje</translation>
    </message>
    <message>
        <source>S&amp;ampler</source>
        <translation>&amp;Muestreador</translation>
    </message>
    <message>
        <source>&amp;Solver</source>
        <translation>Mé&amp;todo de cálculo</translation>
    </message>
    <message>
        <source>&amp;Likelihood</source>
        <translation>&amp;Verosimilitud</translation>
    </message>
    <message>
        <source>The map library is not in use. %1</source>
        <translation>La biblioteca de mapas no se está usando. %1</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Cualquiera</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>Highest &amp;chance of chatter</source>
        <translation>&amp;Riesgo máximo de retemblado</translation>
    </message>
    <message>
        <source>&amp;Build a map library…</source>
        <translation>Crear una &amp;biblioteca de mapas…</translation>
    </message>
    <message>
        <source>&amp;Open a map library…</source>
        <translation>&amp;Abrir una biblioteca de mapas…</translation>
    </message>
    <message>
        <source>Open a map library</source>
        <translation>Abrir una biblioteca de mapas</translation>
    </message>
    <message>
        <source>The library was not opened.</source>
        <translation>No se abrió la biblioteca.</translation>
    </message>
    <message>
        <source>&amp;Close the map library</source>
        <translation>&amp;Cerrar la biblioteca de mapas</translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation>&amp;Ancho</translation>
    </message>
    <message>
        <source>&amp;Feed</source>
        <translation>A&amp;vance</translation>
    </message>
    <message>
        <source>&amp;Direction</source>
        <translation>&amp;Dirección</translation>
    </message>
    <message>
        <source>Change what may vary</source>
        <translation>Cambiar lo que puede variar</translation>
    </message>
    <message>
        <source>Change the risk</source>
        <translation>Cambiar el riesgo</translation>
    </message>
    <message>
        <source>Change the goal</source>
        <translation>Cambiar el objetivo</translation>
    </message>
    <message>
        <source>As usual: 60 % in a job, 10 % with poles</source>
        <translation>Lo habitual: 60 % en un trabajo, 10 % con polos</translation>
    </message>
    <message>
        <source>&amp;Vary the width and the feed</source>
        <translation>&amp;Variar el ancho y el avance</translation>
    </message>
    <message>
        <source>&amp;What may vary</source>
        <translation>&amp;Qué puede variar</translation>
    </message>
</context>
<context>
    <name>lobewise::LibraryDialog</name>
    <message>
        <source>Build a map library</source>
        <translation>Crear una biblioteca de mapas</translation>
    </message>
    <message>
        <source>A library holds the stability map of every combination of a few values of each uncertain parameter. After that, learning takes no solver. If you close this dialog, building the same file again goes on where it stopped.</source>
        <translation>Una biblioteca contiene el mapa de estabilidad de cada combinación de unos pocos valores de cada parámetro incierto. Después, aprender no requiere calcular. Si cierra este diálogo, al crear de nuevo el mismo archivo se continúa donde se detuvo.</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>Método de cálculo</translation>
    </message>
    <message>
        <source>Values of each parameter</source>
        <translation>Valores por parámetro</translation>
    </message>
    <message>
        <source>Speeds (rpm)</source>
        <translation>Velocidades (rpm)</translation>
    </message>
    <message>
        <source>those of the map, or such as 200:1200:50,1500:20000:250</source>
        <translation>las del mapa, o p. ej. 200:1200:50,1500:20000:250</translation>
    </message>
    <message>
        <source>Build…</source>
        <translation>Crear…</translation>
    </message>
    <message>
        <source>%1 maps: roughly %2 MB, and %3 on this computer.</source>
        <translation>%1 mapas: unos %2 MB y %3 en este equipo.</translation>
    </message>
    <message>
        <source>maps</source>
        <translation>mapas</translation>
    </message>
    <message>
        <source>Map libraries (*.lobelib)</source>
        <translation>Bibliotecas de mapas (*.lobelib)</translation>
    </message>
    <message>
        <source>The first sees most, and the last is fastest.</source>
        <translation>El primero ve más, y el último es el más rápido.</translation>
    </message>
    <message>
        <source>More are finer, and the time grows with their number to the power of the parameters.</source>
        <translation>Más son más finos, y el tiempo crece con su número elevado al de parámetros.</translation>
    </message>
    <message>
        <source>The speeds to work maps out at: numbers, or first:last:step.</source>
        <translation>Las velocidades para las que se calculan mapas: números, o primera:última:paso.</translation>
    </message>
</context>
<context>
    <name>lobewise::ListenDialog</name>
    <message>
        <source>Listen to a cut</source>
        <translation>Escuchar un corte</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regla</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Peak ratio above 0.5</source>
        <translation>Razón de picos mayor que 0,5</translation>
    </message>
    <message>
        <source>Once-per-tooth metric</source>
        <translation>Indicador por paso de diente</translation>
    </message>
    <message>
        <source>The last two are the published rules. The metric needs a displacement.</source>
        <translation>Las dos últimas son las reglas publicadas. El indicador necesita un desplazamiento.</translation>
    </message>
    <message>
        <source>Threshold (µm)</source>
        <translation>Umbral (µm)</translation>
    </message>
    <message>
        <source>It sounds stable.</source>
        <translation>Suena estable.</translation>
    </message>
    <message>
        <source>It sounds marginal.</source>
        <translation>Suena dudoso.</translation>
    </message>
    <message>
        <source>It sounds like chatter.</source>
        <translation>Suena a retemblado.</translation>
    </message>
    <message>
        <source>No cut was heard.</source>
        <translation>No se oyó ningún corte.</translation>
    </message>
    <message>
        <source>It is not clear.</source>
        <translation>No está claro.</translation>
    </message>
    <message>
        <source>Press the result that you agree with, to log the cut.</source>
        <translation>Pulse el resultado con el que esté de acuerdo para anotar el corte.</translation>
    </message>
    <message>
        <source>Chatter at %1 Hz.</source>
        <translation>Retemblado a %1 Hz.</translation>
    </message>
    <message>
        <source>The spindle ran at %1 rpm.</source>
        <translation>El husillo giró a %1 rpm.</translation>
    </message>
    <message>
        <source>Metric: %1 µm.</source>
        <translation>Indicador: %1 µm.</translation>
    </message>
    <message>
        <source>A cut whose motion changes by more than this from tooth to tooth counts as chatter.</source>
        <translation>Un corte cuyo movimiento cambia más que esto de un diente a otro cuenta como retemblado.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referencia</translation>
    </message>
    <message>
        <source>The job&apos;s stable cuts</source>
        <translation>Cortes estables del trabajo</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>A recording…</source>
        <translation>Una grabación…</translation>
    </message>
    <message>
        <source>A stable cut with the same set-up, sensor and gain, to judge this one against. The job keeps the sound of each cut that is logged here.</source>
        <translation>Un corte estable con el mismo montaje, sensor y ganancia, con el que comparar este. El trabajo guarda el sonido de cada corte que se anota aquí.</translation>
    </message>
    <message>
        <source>Its speed</source>
        <translation>Su velocidad</translation>
    </message>
    <message>
        <source>Of the reference. Empty if it is the same.</source>
        <translation>De la referencia. Vacío si es la misma.</translation>
    </message>
    <message>
        <source>Open a recording of a stable cut</source>
        <translation>Abrir una grabación de un corte estable</translation>
    </message>
    <message>
        <source>Level against cut %1, which was stable: %2 dB.</source>
        <translation>Nivel respecto al corte %1, que fue estable: %2 dB.</translation>
    </message>
    <message>
        <source>Level against the reference: %1 dB.</source>
        <translation>Nivel respecto a la referencia: %1 dB.</translation>
    </message>
    <message>
        <source>List its %1 cuts…</source>
        <translation>Listar sus %1 cortes…</translation>
    </message>
    <message>
        <source>%1 logs the cut at that speed.</source>
        <translation>%1 registra el corte a esa velocidad.</translation>
    </message>
</context>
<context>
    <name>lobewise::LoadGauges</name>
    <message>
        <source>The load on the high side of what is likely, against the limit.</source>
        <translation>La carga en el lado alto de lo probable, frente al límite.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potencia</translation>
    </message>
    <message>
        <source>Torque</source>
        <translation>Par</translation>
    </message>
    <message>
        <source>Tool stress</source>
        <translation>Tensión</translation>
    </message>
    <message>
        <source>Deflection</source>
        <translation>Flexión</translation>
    </message>
</context>
<context>
    <name>lobewise::LobesFigure</name>
    <message>
        <source>Zero-order lobes straight from the measured FRF</source>
        <translation>Lóbulos de orden cero directamente de la FRF medida</translation>
    </message>
    <message>
        <source>Values as entered, without uncertainty or learning; %1 solver</source>
        <translation>Valores introducidos, sin incertidumbre ni aprendizaje; método: %1</translation>
    </message>
    <message>
        <source>Chatter region</source>
        <translation>Zona de retemblado</translation>
    </message>
    <message>
        <source>Stability limit</source>
        <translation>Límite de estabilidad</translation>
    </message>
    <message>
        <source>From the measurement</source>
        <translation>De la medición</translation>
    </message>
    <message>
        <source>From the fitted modes</source>
        <translation>De los modos ajustados</translation>
    </message>
    <message>
        <source>Before any cut</source>
        <translation>Antes de cortar</translation>
    </message>
    <message>
        <source>As learned from 1 cut</source>
        <translation>Aprendido de 1 corte</translation>
    </message>
    <message>
        <source>As learned from %1 cuts</source>
        <translation>Aprendido de %1 cortes</translation>
    </message>
    <message>
        <source>5 to 95 % band</source>
        <translation>Banda del 5 al 95 %</translation>
    </message>
    <message>
        <source>Median limit</source>
        <translation>Límite mediano</translation>
    </message>
</context>
<context>
    <name>lobewise::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Export plot…</source>
        <translation>&amp;Exportar gráfico…</translation>
    </message>
    <message>
        <source>Export &amp;FRF…</source>
        <translation>Exportar &amp;FRF…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>Copy &amp;plot</source>
        <translation>Copiar &amp;gráfico</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>&amp;Medir</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;About Lobewise</source>
        <translation>&amp;Acerca de Lobewise</translation>
    </message>
    <message>
        <source>Lobewise %1 finds chatter-free speeds and depths in a few test cuts.

It is free software under the GNU GPL, version 3 or later, and comes with no warranty. Its translations are model-translated.</source>
        <translation>Lobewise %1 encuentra velocidades y profundidades sin retemblado con pocos cortes de prueba.

Es software libre bajo la GNU GPL, versión 3 o posterior, sin ninguna garantía. Sus traducciones las hizo un modelo de lenguaje.</translation>
    </message>
    <message>
        <source>The cut was not logged.</source>
        <translation>No se anotó el corte.</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>Proyecto nuevo</translation>
    </message>
    <message>
        <source>Start pa&amp;ge</source>
        <translation>Pá&amp;gina de inicio</translation>
    </message>
    <message>
        <source>&amp;New job…</source>
        <translation>Trabajo &amp;nuevo…</translation>
    </message>
    <message>
        <source>Change the &amp;job…</source>
        <translation>Cambiar el &amp;trabajo…</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual (en inglés)</translation>
    </message>
    <message>
        <source>Jobs open in</source>
        <translation>Abrir trabajos en</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Tema</translation>
    </message>
    <message>
        <source>Log a cut</source>
        <translation>Registrar un corte</translation>
    </message>
    <message>
        <source>Shop&apos;s &amp;book…</source>
        <translation>Li&amp;bro del taller…</translation>
    </message>
    <message>
        <source>What the shop re&amp;members…</source>
        <translation>Lo que rec&amp;uerda el taller…</translation>
    </message>
    <message>
        <source>Chec&amp;k a program…</source>
        <translation>Comprobar un pro&amp;grama…</translation>
    </message>
    <message>
        <source>Check a program</source>
        <translation>Comprobar un programa</translation>
    </message>
</context>
<context>
    <name>lobewise::MapFigure</name>
    <message>
        <source>Chance of a stable cut (%)</source>
        <translation>Probabilidad de estable (%)</translation>
    </message>
    <message>
        <source>Fall in the map&apos;s uncertainty</source>
        <translation>Reducción de la incertidumbre del mapa</translation>
    </message>
    <message>
        <source>Information on the parameters (bits)</source>
        <translation>Información sobre los parámetros (bits)</translation>
    </message>
    <message>
        <source>Expected gain</source>
        <translation>Ganancia esperada</translation>
    </message>
    <message>
        <source>Expected gain (1000 rpm × mm)</source>
        <translation>Ganancia esperada (1000 rpm × mm)</translation>
    </message>
    <message>
        <source>Beyond the limits</source>
        <translation>Fuera de límites</translation>
    </message>
</context>
<context>
    <name>lobewise::MaterialsDialog</name>
    <message>
        <source>Materials</source>
        <translation>Materiales</translation>
    </message>
    <message>
        <source>Your table of materials. Changes are kept for all projects. A cell may hold a prior, such as 734 ± 83.</source>
        <translation>Su tabla de materiales. Los cambios se guardan para todos los proyectos. Una celda puede contener una distribución, como 734 ± 83.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Chip exponent</source>
        <translation>Exponente de viruta</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Fuente</translation>
    </message>
    <message>
        <source>Use this material</source>
        <translation>Usar este material</translation>
    </message>
    <message>
        <source>Add the project&apos;s</source>
        <translation>Añadir el del proyecto</translation>
    </message>
    <message>
        <source>New material</source>
        <translation>Material nuevo</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Add the built-in ones</source>
        <translation>Añadir los incluidos</translation>
    </message>
    <message>
        <source>%1. Source: %2</source>
        <translation>%1. Fuente: %2</translation>
    </message>
    <message>
        <source>Speed from (m/min)</source>
        <translation>Velocidad desde (m/min)</translation>
    </message>
    <message>
        <source>Speed to (m/min)</source>
        <translation>Velocidad hasta (m/min)</translation>
    </message>
    <message>
        <source>Chip load (% of diameter)</source>
        <translation>Avance por diente (% del diámetro)</translation>
    </message>
</context>
<context>
    <name>lobewise::MemoryDialog</name>
    <message>
        <source>What the shop remembers</source>
        <translation>Lo que recuerda el taller</translation>
    </message>
    <message>
        <source>This job learns from these. Clear a box to leave one out. If they are wrong, its own cuts will soon outvote them.</source>
        <translation>Este trabajo aprende de estos. Desmarque una casilla para omitir uno. Si están equivocados, sus propios cortes pronto prevalecerán.</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Trabajo</translation>
    </message>
    <message>
        <source>In common</source>
        <translation>En común</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Cortes</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Take in newer evidence</source>
        <translation>Incorporar datos más recientes</translation>
    </message>
    <message>
        <source>Forget this job</source>
        <translation>Olvidar este trabajo</translation>
    </message>
    <message>
        <source>No job will learn from the one that is chosen. The shop&apos;s book takes that back.</source>
        <translation>Ningún trabajo aprenderá del elegido. Se puede deshacer en el libro del taller.</translation>
    </message>
    <message>
        <source>This machine was rebuilt</source>
        <translation>Esta máquina se reacondicionó</translation>
    </message>
    <message>
        <source>Forget the machine&apos;s past</source>
        <translation>Olvidar el pasado de la máquina</translation>
    </message>
    <message>
        <source>No job will learn from what was cut on it until now. The shop&apos;s book takes that back.</source>
        <translation>Ningún trabajo aprenderá de lo cortado en ella hasta ahora. Se puede deshacer en el libro del taller.</translation>
    </message>
    <message>
        <source>Open its card</source>
        <translation>Abrir su ficha</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>Continuar</translation>
    </message>
    <message>
        <source>No tested job in %1 has this machine or this material.</source>
        <translation>Ningún trabajo probado de %1 tiene esta máquina o este material.</translation>
    </message>
    <message>
        <source>%1 (in the priors)</source>
        <translation>%1 (en las distribuciones a priori)</translation>
    </message>
    <message>
        <source>Learn from a job</source>
        <translation>Aprender de un trabajo</translation>
    </message>
    <message>
        <source>Leave a job out</source>
        <translation>Omitir un trabajo</translation>
    </message>
    <message>
        <source>This job was done on %1.</source>
        <translation>Este trabajo se hizo el %1.</translation>
    </message>
    <message>
        <source>Its card says %1.</source>
        <translation>Su ficha indica %1.</translation>
    </message>
    <message>
        <source>Go on, and one test confirms it for the tool as it is clamped now.</source>
        <translation>Continúe, y una prueba lo confirmará para la herramienta tal como está amarrada ahora.</translation>
    </message>
</context>
<context>
    <name>lobewise::ModeEditor</name>
    <message>
        <source>Modes</source>
        <translation>Modos</translation>
    </message>
    <message>
        <source>Add mode</source>
        <translation>Añadir modo</translation>
    </message>
    <message>
        <source>Prior…</source>
        <translation>Previa…</translation>
    </message>
    <message>
        <source>Edit the prior and the measured value of the selected cell</source>
        <translation>Editar la distribución previa y el valor medido de la celda elegida</translation>
    </message>
    <message>
        <source>Switch mode %1 on</source>
        <translation>Activar el modo %1</translation>
    </message>
    <message>
        <source>Switch mode %1 off</source>
        <translation>Desactivar el modo %1</translation>
    </message>
    <message>
        <source>Spread…</source>
        <translation>Dispersión…</translation>
    </message>
    <message>
        <source>Make exact</source>
        <translation>Hacer exacto</translation>
    </message>
    <message>
        <source>Give all selected cells one spread, in per cent. A click on a header selects its column.</source>
        <translation>Da a todas las celdas seleccionadas una dispersión, en porcentaje. Un clic en un encabezado selecciona su columna.</translation>
    </message>
    <message>
        <source>Take the priors off the selected cells, so that nothing is learned about them</source>
        <translation>Quita las distribuciones de las celdas seleccionadas, de modo que no se aprenda nada de ellas</translation>
    </message>
    <message>
        <source>Link x and y</source>
        <translation>Vincular x e y</translation>
    </message>
    <message>
        <source>The tool is alike in both directions: the modes of the selected one stand for the other too, and are edited and learned together</source>
        <translation>La herramienta es igual en ambas direcciones: los modos de la seleccionada valen para la otra, y se editan y aprenden juntos</translation>
    </message>
    <message>
        <source>Spread of the selected cells</source>
        <translation>Dispersión de las celdas seleccionadas</translation>
    </message>
    <message>
        <source>Standard deviation, in per cent of each value:</source>
        <translation>Desviación típica, en porcentaje de cada valor:</translation>
    </message>
    <message>
        <source>The tool&apos;s modes in the other direction were replaced by copies. Undo brings them back.</source>
        <translation>Los modos de la herramienta en la otra dirección se sustituyeron por copias. Deshacer los recupera.</translation>
    </message>
</context>
<context>
    <name>lobewise::NextCutCard</name>
    <message>
        <source>Back to the proposed cut</source>
        <translation>Volver al corte propuesto</translation>
    </message>
    <message>
        <source>Listen…</source>
        <translation>Escuchar…</translation>
    </message>
    <message>
        <source>Judge the cut by the microphone or a recording.</source>
        <translation>Juzgar el corte con el micrófono o una grabación.</translation>
    </message>
    <message>
        <source>If you ran something else, type it here or click the map.</source>
        <translation>Si hizo otro corte, escríbalo aquí o pulse en el mapa.</translation>
    </message>
    <message>
        <source>Your own cut</source>
        <translation>Su propio corte</translation>
    </message>
    <message>
        <source>No cut left to try</source>
        <translation>No queda corte que probar</translation>
    </message>
    <message>
        <source>Proposed at that step</source>
        <translation>Propuesto en ese paso</translation>
    </message>
    <message>
        <source>Outside the map</source>
        <translation>Fuera del mapa</translation>
    </message>
    <message>
        <source>%1 likely stable</source>
        <translation>%1 de ser estable</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profundidad</translation>
    </message>
    <message>
        <source>Next test: not known yet</source>
        <translation>Siguiente prueba: aún no se sabe</translation>
    </message>
    <message>
        <source>Next test, if you go on</source>
        <translation>Siguiente prueba, si continúa</translation>
    </message>
    <message>
        <source>Next test</source>
        <translation>Siguiente prueba</translation>
    </message>
</context>
<context>
    <name>lobewise::NumberQuestion</name>
    <message>
        <source>Which do you mean?</source>
        <translation>¿Cuál quiere decir?</translation>
    </message>
</context>
<context>
    <name>lobewise::OverlayFigure</name>
    <message>
        <source>The limit, with its 5 to 95 % band</source>
        <translation>El límite, con su banda del 5 al 95&#xa0;%</translation>
    </message>
    <message>
        <source>Against %1; limits with their 5 to 95 % bands</source>
        <translation>Frente a %1; límites con sus bandas del 5 al 95&#xa0;%</translation>
    </message>
    <message>
        <source>Before any cut</source>
        <translation>Antes de cortar</translation>
    </message>
    <message>
        <source>Other set-up</source>
        <translation>Otro montaje</translation>
    </message>
    <message>
        <source>After the cuts</source>
        <translation>Tras los cortes</translation>
    </message>
    <message>
        <source>This set-up</source>
        <translation>Este montaje</translation>
    </message>
</context>
<context>
    <name>lobewise::OverlayPanel</name>
    <message>
        <source>Compare with</source>
        <translation>Comparar con</translation>
    </message>
    <message>
        <source>This project before any cut</source>
        <translation>Este proyecto antes de cortar</translation>
    </message>
    <message>
        <source>Another project…</source>
        <translation>Otro proyecto…</translation>
    </message>
    <message>
        <source>Whose limit is drawn beside this project&apos;s.</source>
        <translation>De quién es el límite que se dibuja junto al de este proyecto.</translation>
    </message>
</context>
<context>
    <name>lobewise::PassDrawing</name>
    <message>
        <source>The stock, the work origin and the path. Not to scale.</source>
        <translation>El material, el cero pieza y la trayectoria. Sin escala.</translation>
    </message>
    <message>
        <source>%1 cut earlier</source>
        <translation>%1 ya cortados</translation>
    </message>
    <message>
        <source>Stock to %1, %2 long</source>
        <translation>Material hacia %1, %2 de largo</translation>
    </message>
    <message>
        <source>Cut %1 wide</source>
        <translation>Corte de %1 de ancho</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Planta</translation>
    </message>
    <message>
        <source>Cut %1 deep</source>
        <translation>Corte de %1 de profundidad</translation>
    </message>
    <message>
        <source>Rapid moves (dashed) %1 above</source>
        <translation>Rápidos (a trazos) %1 por encima</translation>
    </message>
    <message>
        <source>Keep %1 free at each end</source>
        <translation>Deje %1 libres en cada extremo</translation>
    </message>
    <message>
        <source>Front</source>
        <translation>Alzado</translation>
    </message>
</context>
<context>
    <name>lobewise::PassList</name>
    <message>
        <source>Test</source>
        <translation>Probar</translation>
    </message>
    <message>
        <source>%1: %2 stable</source>
        <translation>%1: %2 estable</translation>
    </message>
    <message>
        <source>%1, %2, %3 deep, %4.</source>
        <translation>%1, %2, %3 de prof., %4.</translation>
    </message>
    <message>
        <source>Make a careful cut of this kind the next test.</source>
        <translation>Hacer de un corte prudente de este tipo la próxima prueba.</translation>
    </message>
    <message>
        <source>Not tested</source>
        <translation>Sin probar</translation>
    </message>
</context>
<context>
    <name>lobewise::PlanFigure</name>
    <message>
        <source>Stock</source>
        <translation>Material</translation>
    </message>
</context>
<context>
    <name>lobewise::PlotTabs</name>
    <message>
        <source>Right-click to export.</source>
        <translation>Clic derecho para exportar.</translation>
    </message>
    <message>
        <source>Lobes</source>
        <translation>Lóbulos</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>The limit against that before any cut, or against another set-up.</source>
        <translation>El límite frente al de antes de cortar, o frente a otro montaje.</translation>
    </message>
    <message>
        <source>Separated</source>
        <translation>Separado</translation>
    </message>
    <message>
        <source>Force coefficients from the fast cuts, and process damping from the slow ones.</source>
        <translation>Coeficientes de corte de los cortes rápidos y amortiguamiento de proceso de los lentos.</translation>
    </message>
    <message>
        <source>Click picks a cut, wheel zooms, drag moves, right-click exports.</source>
        <translation>Clic: elegir. Rueda: zoom. Arrastrar: mover. Clic derecho: exportar.</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
    <message>
        <source>The classic stability limit: as entered, or as learned with its band.</source>
        <translation>El límite de estabilidad clásico: como se introdujo, o aprendido con su banda.</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Y si</translation>
    </message>
    <message>
        <source>The limit with another stick-out, holder, number of teeth or width.</source>
        <translation>El límite con otro voladizo, portaherramientas, número de dientes o ancho.</translation>
    </message>
</context>
<context>
    <name>lobewise::PoleDialog</name>
    <message>
        <source>Find the pole of a stable cut</source>
        <translation>Buscar el polo de un corte estable</translation>
    </message>
    <message>
        <source>From (Hz)</source>
        <translation>Desde (Hz)</translation>
    </message>
    <message>
        <source>To (Hz)</source>
        <translation>Hasta (Hz)</translation>
    </message>
    <message>
        <source>Near (Hz)</source>
        <translation>Cerca de (Hz)</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automático</translation>
    </message>
    <message>
        <source>Log the cut with this pole</source>
        <translation>Anotar el corte con este polo</translation>
    </message>
    <message>
        <source>Pole at %1 Hz, with %2 % damping.</source>
        <translation>Polo a %1 Hz, con un %2&#xa0;% de amortiguamiento.</translation>
    </message>
    <message>
        <source>Scatter over %1 segments: %2 Hz and %3 points.</source>
        <translation>Dispersión en %1 segmentos: %2 Hz y %3 puntos.</translation>
    </message>
    <message>
        <source>One end of the band to look in. Fill both ends, or neither.</source>
        <translation>Un extremo de la banda donde buscar. Rellene ambos o ninguno.</translation>
    </message>
    <message>
        <source>Take the pole nearest to this, and not the least damped one.</source>
        <translation>Tomar el polo más cercano a esto, y no el menos amortiguado.</translation>
    </message>
</context>
<context>
    <name>lobewise::Practice</name>
    <message>
        <source>Practice: you are at %1 % of the best that this simulated machine can do.</source>
        <translation>Práctica: está al %1&#xa0;% de lo mejor que puede dar esta máquina simulada.</translation>
    </message>
    <message>
        <source>The simulated machine has the tool and cut that you started with. Undo, or start again.</source>
        <translation>La máquina simulada tiene la herramienta y el corte con que empezó. Deshaga o empiece de nuevo.</translation>
    </message>
    <message>
        <source>Run it on the simulated machine</source>
        <translation>Cortar en la máquina simulada</translation>
    </message>
</context>
<context>
    <name>lobewise::PresetColumn</name>
    <message>
        <source>New</source>
        <translation>Nuevo</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Editar</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>As in this job: %1</source>
        <translation>Como en este trabajo: %1</translation>
    </message>
    <message>
        <source>Delete %1? Jobs that were made with it stay as they are.</source>
        <translation>¿Borrar %1? Los trabajos hechos con ello quedan como están.</translation>
    </message>
    <message>
        <source>Nothing was deleted.</source>
        <translation>No se borró nada.</translation>
    </message>
    <message>
        <source>None is saved yet. Press New.</source>
        <translation>Aún no hay nada guardado. Pulse Nuevo.</translation>
    </message>
</context>
<context>
    <name>lobewise::PriorDialog</name>
    <message>
        <source>Known exactly</source>
        <translation>Conocido con exactitud</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Lognormal</source>
        <translation>Lognormal</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>Exponencial</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>Uniforme</translation>
    </message>
    <message>
        <source>Prior</source>
        <translation>Previa</translation>
    </message>
    <message>
        <source>Value or mean</source>
        <translation>Valor o media</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Desviación típica</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Como mínimo</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Como máximo</translation>
    </message>
    <message>
        <source>Measured value</source>
        <translation>Valor medido</translation>
    </message>
    <message>
        <source>only marked in plots</source>
        <translation>solo se marca en los gráficos</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>sin límite</translation>
    </message>
    <message>
        <source>The shape of your doubt. Take lognormal for a value that may be out by a factor.</source>
        <translation>La forma de su duda. Tome lognormal para un valor que puede errar por un factor.</translation>
    </message>
    <message>
        <source>The value that you expect.</source>
        <translation>El valor que espera.</translation>
    </message>
    <message>
        <source>How far off that may be: two times in three, the true value is nearer than this.</source>
        <translation>Cuánto puede desviarse: dos de cada tres veces, el valor real está más cerca que esto.</translation>
    </message>
    <message>
        <source>The true value is surely not below this.</source>
        <translation>El valor real seguro que no es menor.</translation>
    </message>
    <message>
        <source>The true value is surely not above this.</source>
        <translation>El valor real seguro que no es mayor.</translation>
    </message>
    <message>
        <source>A value from a measurement, to compare with. Nothing is learned from it.</source>
        <translation>Un valor medido, para comparar. No se aprende nada de él.</translation>
    </message>
    <message>
        <source>It began as the fit to the mean forces of %1, with 5 % more for wear.</source>
        <translation>Partió del ajuste a las fuerzas medias de %1, con un 5 % más por desgaste.</translation>
    </message>
    <message>
        <source>It comes from the material, %1.</source>
        <translation>Procede del material, %1.</translation>
    </message>
    <message>
        <source>It began as the fit to the tap test %1, widened for a turning spindle.</source>
        <translation>Partió del ajuste al ensayo de impacto %1, ensanchado para un husillo que gira.</translation>
    </message>
    <message>
        <source>It began as an estimate from the job&apos;s dimensions.</source>
        <translation>Partió de una estimación con las medidas del trabajo.</translation>
    </message>
    <message>
        <source>It was typed, or began as a value from %1.</source>
        <translation>Se escribió, o partió de un valor de %1.</translation>
    </message>
    <message>
        <source>It began as the posterior of another project.</source>
        <translation>Partió de la distribución a posteriori de otro proyecto.</translation>
    </message>
    <message>
        <source>It came with this example, after %1.</source>
        <translation>Vino con este ejemplo, según %1.</translation>
    </message>
    <message>
        <source>It was typed, or came with the project&apos;s file.</source>
        <translation>Se escribió, o vino con el archivo del proyecto.</translation>
    </message>
    <message>
        <source>After the cuts: %1</source>
        <translation>Tras los cortes: %1</translation>
    </message>
    <message>
        <source>Cuts teach nothing about an exact value.</source>
        <translation>Los cortes no enseñan nada sobre un valor exacto.</translation>
    </message>
    <message>
        <source>Nine times in ten from %1 to %2</source>
        <translation>Nueve de cada diez veces, de %1 a %2</translation>
    </message>
    <message>
        <source>It comes from the forces that were measured in another job, %1.</source>
        <translation>Procede de las fuerzas medidas en otro trabajo, %1.</translation>
    </message>
    <message>
        <source>It comes from the tap test of another job, %1.</source>
        <translation>Procede del ensayo de impacto de otro trabajo, %1.</translation>
    </message>
</context>
<context>
    <name>lobewise::PriorPlot</name>
    <message>
        <source>Prior</source>
        <translation>Previa</translation>
    </message>
    <message>
        <source>Known exactly</source>
        <translation>Conocido con exactitud</translation>
    </message>
    <message>
        <source>Posterior</source>
        <translation>Posterior</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>5 and 95 %: drag</source>
        <translation>5 y 95 %: arrastre</translation>
    </message>
</context>
<context>
    <name>lobewise::ProductionCard</name>
    <message>
        <source>One page to hang on the machine.</source>
        <translation>Una página para colgar en la máquina.</translation>
    </message>
    <message>
        <source>Production</source>
        <translation>Producción</translation>
    </message>
    <message>
        <source>No cut is sure enough yet.</source>
        <translation>Ningún corte es aún lo bastante seguro.</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Imprimir…</translation>
    </message>
    <message>
        <source>In %1.</source>
        <translation>En %1.</translation>
    </message>
    <message>
        <source>Untested estimate</source>
        <translation>Estimación sin probar</translation>
    </message>
</context>
<context>
    <name>lobewise::ProgramDialog</name>
    <message>
        <source>Check %1</source>
        <translation>Comprobar %1</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>Montaje</translation>
    </message>
    <message>
        <source>Part programs</source>
        <translation>Programas de pieza</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>Operations</source>
        <translation>Operaciones</translation>
    </message>
    <message>
        <source>Depth that is shown</source>
        <translation>Profundidad mostrada</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>Press Mend to see them.</source>
        <translation>Pulse Corregir para verlos.</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Movimiento</translation>
    </message>
    <message>
        <source>Stock from STL…</source>
        <translation>Material desde STL…</translation>
    </message>
    <message>
        <source>The stock, in the program&apos;s coordinates</source>
        <translation>El material, en las coordenadas del programa</translation>
    </message>
    <message>
        <source>Test this tool…</source>
        <translation>Probar esta herramienta…</translation>
    </message>
    <message>
        <source>Opens or starts the job of the chosen operation&apos;s tool, with the test that settles most of this program.</source>
        <translation>Abre o empieza el trabajo de la herramienta de la operación elegida, con la prueba que aclara más de este programa.</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Imprimir…</translation>
    </message>
    <message>
        <source>check</source>
        <translation>comprobación</translation>
    </message>
    <message>
        <source>Mend</source>
        <translation>Corregir</translation>
    </message>
    <message>
        <source>Save a mended copy…</source>
        <translation>Guardar una copia…</translation>
    </message>
    <message>
        <source>Confirm the stock on the left: all depths and widths follow from it.</source>
        <translation>Confirme el material a la izquierda: de él se derivan todas las profundidades y anchos.</translation>
    </message>
    <message>
        <source>All Z</source>
        <translation>Todo Z</translation>
    </message>
    <message>
        <source>Judged by: %1</source>
        <translation>Evaluado con: %1</translation>
    </message>
    <message>
        <source>Lines that change: %1</source>
        <translation>Líneas que cambian: %1</translation>
    </message>
    <message>
        <source>Save a mended copy</source>
        <translation>Guardar una copia corregida</translation>
    </message>
    <message>
        <source>Saved in %1.</source>
        <translation>Guardado en %1.</translation>
    </message>
</context>
<context>
    <name>lobewise::ProjectEditor</name>
    <message>
        <source>Change %1</source>
        <translation>Cambiar %1</translation>
    </message>
</context>
<context>
    <name>lobewise::ProjectFiles</name>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open project</source>
        <translation>Abrir proyecto</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>Open e&amp;xample</source>
        <translation>Abrir e&amp;jemplo</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Guardar c&amp;omo…</translation>
    </message>
    <message>
        <source>Export &amp;cuts…</source>
        <translation>Exportar &amp;cortes…</translation>
    </message>
    <message>
        <source>The project was not opened.</source>
        <translation>No se abrió el proyecto.</translation>
    </message>
    <message>
        <source>Save the changes to this project?</source>
        <translation>¿Guardar los cambios de este proyecto?</translation>
    </message>
    <message>
        <source>Another program has changed %1 since it was opened here. To keep both, save your work under another name.</source>
        <translation>Otro programa ha cambiado %1 desde que se abrió aquí. Para conservar ambos, guarde su trabajo con otro nombre.</translation>
    </message>
    <message>
        <source>Save project</source>
        <translation>Guardar proyecto</translation>
    </message>
    <message>
        <source>The project was not saved. Your work is still here: save it somewhere else.</source>
        <translation>No se guardó el proyecto. Su trabajo sigue aquí: guárdelo en otro sitio.</translation>
    </message>
    <message>
        <source>Another program has changed %1.</source>
        <translation>Otro programa ha cambiado %1.</translation>
    </message>
    <message>
        <source>Export cuts</source>
        <translation>Exportar cortes</translation>
    </message>
    <message>
        <source>cuts</source>
        <translation>cortes</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>The cuts were not exported.</source>
        <translation>No se exportaron los cortes.</translation>
    </message>
    <message>
        <source>Example: %1</source>
        <translation>Ejemplo: %1</translation>
    </message>
</context>
<context>
    <name>lobewise::ProjectTools</name>
    <message>
        <source>Take &amp;priors from another project…</source>
        <translation>Tomar las &amp;previas de otro proyecto…</translation>
    </message>
    <message>
        <source>&amp;Rehearse or practise…</source>
        <translation>Ensa&amp;yar o practicar…</translation>
    </message>
    <message>
        <source>Remove the &amp;model, and learn model-free</source>
        <translation>Quitar el &amp;modelo y aprender sin él</translation>
    </message>
    <message>
        <source>Add a &amp;model</source>
        <translation>Añadir un &amp;modelo</translation>
    </message>
    <message>
        <source>Remove the model</source>
        <translation>Quitar el modelo</translation>
    </message>
    <message>
        <source>Add a model</source>
        <translation>Añadir un modelo</translation>
    </message>
    <message>
        <source>Take priors</source>
        <translation>Tomar las previas</translation>
    </message>
    <message>
        <source>Machines can be simulated only from force coefficients and modes. Add a model from the Edit menu.</source>
        <translation>Las máquinas solo se pueden simular con coeficientes de corte y modos. Añada un modelo desde el menú Editar.</translation>
    </message>
    <message>
        <source>Practice on a simulated machine</source>
        <translation>Práctica en una máquina simulada</translation>
    </message>
    <message>
        <source>This project has no job, only values that were entered. Change those in the full view, or start a new job.</source>
        <translation>Este proyecto no tiene trabajo, solo valores introducidos. Cámbielos en la vista completa o empiece un trabajo nuevo.</translation>
    </message>
    <message>
        <source>Change the job</source>
        <translation>Cambiar el trabajo</translation>
    </message>
    <message>
        <source>The shop&apos;s presets cannot be read.</source>
        <translation>No se pueden leer los preajustes del taller.</translation>
    </message>
    <message>
        <source>The job was not started.</source>
        <translation>El trabajo no se empezó.</translation>
    </message>
</context>
<context>
    <name>lobewise::PropertyModel</name>
    <message>
        <source>Row %1 cannot take “%2”. %3</source>
        <translation>La fila %1 no admite «%2». %3</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Cambiar %1</translation>
    </message>
</context>
<context>
    <name>lobewise::ReceptanceFigure</name>
    <message>
        <source>Frequency (Hz)</source>
        <translation>Frecuencia (Hz)</translation>
    </message>
    <message>
        <source>Receptance (µm/N)</source>
        <translation>Receptancia (µm/N)</translation>
    </message>
    <message>
        <source>x (feed)</source>
        <translation>x (avance)</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Muestras</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Median values</source>
        <translation>Valores medianos</translation>
    </message>
    <message>
        <source>Values as entered</source>
        <translation>Valores introducidos</translation>
    </message>
    <message>
        <source>FRF as learned</source>
        <translation>FRF aprendida</translation>
    </message>
    <message>
        <source>FRF as entered</source>
        <translation>FRF introducida</translation>
    </message>
    <message>
        <source>Re %1 (µm/N)</source>
        <translation>Re %1 (µm/N)</translation>
    </message>
    <message>
        <source>Im %1 (µm/N)</source>
        <translation>Im %1 (µm/N)</translation>
    </message>
</context>
<context>
    <name>lobewise::RecordingDialog</name>
    <message>
        <source>As it was programmed. The true speed is found from the recording.</source>
        <translation>La programada. La velocidad real se obtiene de la grabación.</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profundidad</translation>
    </message>
    <message>
        <source>From (s)</source>
        <translation>Desde (s)</translation>
    </message>
    <message>
        <source>To (s)</source>
        <translation>Hasta (s)</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Grabar</translation>
    </message>
    <message>
        <source>Open a recording…</source>
        <translation>Abrir una grabación…</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Abrir una grabación</translation>
    </message>
    <message>
        <source>Recording: %1 s. Run the cut, then press Stop.</source>
        <translation>Grabando: %1 s. Haga el corte y pulse Parar.</translation>
    </message>
    <message>
        <source>Too loud: move the microphone away.</source>
        <translation>Demasiado fuerte: aleje el micrófono.</translation>
    </message>
    <message>
        <source>Press Record and run the cut, or open a recording.</source>
        <translation>Pulse Grabar y haga el corte, o abra una grabación.</translation>
    </message>
    <message>
        <source>Type the speed and the depth of the cut.</source>
        <translation>Escriba la velocidad y la profundidad del corte.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Parar</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Of the cut that was recorded.</source>
        <translation>Del corte que se grabó.</translation>
    </message>
    <message>
        <source>Where in the recording to start. Empty for its start.</source>
        <translation>Dónde empezar en la grabación. Vacío para su inicio.</translation>
    </message>
    <message>
        <source>Where to end. Empty for its end.</source>
        <translation>Dónde terminar. Vacío para su final.</translation>
    </message>
    <message>
        <source>The microphone or sensor to judge by.</source>
        <translation>El micrófono o sensor por el que juzgar.</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilidad</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Más ajustes</translation>
    </message>
</context>
<context>
    <name>lobewise::Recovery</name>
    <message>
        <source>Unsaved work would not survive a crash. Save it soon, where there is room. %1</source>
        <translation>El trabajo sin guardar no sobreviviría a un fallo. Guárdelo pronto donde haya espacio. %1</translation>
    </message>
    <message>
        <source>Unsaved work was found, but could not be read.</source>
        <translation>Se encontró trabajo sin guardar, pero no se pudo leer.</translation>
    </message>
    <message>
        <source>Lobewise stopped before this work was saved:

%1
%2, cuts: %3</source>
        <translation>Lobewise se detuvo antes de guardar este trabajo:

%1
%2, cortes: %3</translation>
    </message>
    <message>
        <source>Recover it</source>
        <translation>Recuperarlo</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>Borrarlo</translation>
    </message>
    <message>
        <source>Ask again later</source>
        <translation>Preguntar más tarde</translation>
    </message>
</context>
<context>
    <name>lobewise::RehearsalDialog</name>
    <message>
        <source>Rehearse</source>
        <translation>Ensayar</translation>
    </message>
    <message>
        <source>Runs the whole loop on simulated machines drawn from your priors, to show how many test cuts to expect. Or practise it yourself on one of them.</source>
        <translation>Ejecuta todo el ciclo en máquinas simuladas a partir de sus distribuciones previas, para mostrar cuántos cortes de prueba esperar. O practique usted en una de ellas.</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Máquinas</translation>
    </message>
    <message>
        <source>I will log the chatter frequency</source>
        <translation>Anotaré la frecuencia de retemblado</translation>
    </message>
    <message>
        <source>Expect %1 cuts (%2 to %3), of which %4 % chatter, to reach %5 % of the best possible removal rate.</source>
        <translation>Espere %1 cortes (de %2 a %3), un %4&#xa0;% con retemblado, para alcanzar el %5&#xa0;% del mejor caudal de viruta posible.</translation>
    </message>
    <message>
        <source>Practise</source>
        <translation>Practicar</translation>
    </message>
    <message>
        <source>How many machines to simulate. More give a surer answer.</source>
        <translation>Cuántas máquinas simular. Más dan una respuesta más segura.</translation>
    </message>
</context>
<context>
    <name>lobewise::RehearsalFigure</name>
    <message>
        <source>Test cuts until it said stop</source>
        <translation>Cortes de prueba hasta parar</translation>
    </message>
    <message>
        <source>Of the best possible removal rate (%)</source>
        <translation>Del mejor caudal de viruta posible (%)</translation>
    </message>
    <message>
        <source>Rehearsal on %1 simulated machines</source>
        <translation>Ensayo en %1 máquinas simuladas</translation>
    </message>
    <message>
        <source>One machine</source>
        <translation>Una máquina</translation>
    </message>
</context>
<context>
    <name>lobewise::ReportCommands</name>
    <message>
        <source>Repor&amp;t as PDF…</source>
        <translation>Infor&amp;me en PDF…</translation>
    </message>
    <message>
        <source>Car&amp;d for the machine as PDF…</source>
        <translation>Fic&amp;ha para la máquina en PDF…</translation>
    </message>
    <message>
        <source>&amp;Print the report…</source>
        <translation>Im&amp;primir el informe…</translation>
    </message>
    <message>
        <source>Print t&amp;he card…</source>
        <translation>Imprimir &amp;la ficha…</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation>Guardar como PDF</translation>
    </message>
    <message>
        <source>report</source>
        <translation>informe</translation>
    </message>
    <message>
        <source>card</source>
        <translation>ficha</translation>
    </message>
    <message>
        <source>The PDF was not written.</source>
        <translation>No se escribió el PDF.</translation>
    </message>
    <message>
        <source>Nothing was printed.</source>
        <translation>No se imprimió nada.</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>No se ha escrito nada.</translation>
    </message>
</context>
<context>
    <name>lobewise::ResultButtons</name>
    <message>
        <source>The cut sounded even and left a clean surface.</source>
        <translation>El corte sonó uniforme y dejó una superficie limpia.</translation>
    </message>
    <message>
        <source>On the edge: a faint ring that comes and goes, or light marks.</source>
        <translation>Al límite: un leve silbido que va y viene, o marcas ligeras.</translation>
    </message>
    <message>
        <source>The cut squealed or rumbled, or left marks.</source>
        <translation>El corte chirrió o retumbó, o dejó marcas.</translation>
    </message>
</context>
<context>
    <name>lobewise::RevolutionFigure</name>
    <message>
        <source>Forces on the tool at %1, without vibration</source>
        <translation>Fuerzas sobre la herramienta a %1, sin vibración</translation>
    </message>
    <message>
        <source>Force (N)</source>
        <translation>Fuerza (N)</translation>
    </message>
    <message>
        <source>x (feed)</source>
        <translation>x (avance)</translation>
    </message>
    <message>
        <source>Resultant</source>
        <translation>Resultante</translation>
    </message>
    <message>
        <source>%1, measured</source>
        <translation>%1, medida</translation>
    </message>
    <message>
        <source>Angle of the first tooth (°)</source>
        <translation>Ángulo del primer diente (°)</translation>
    </message>
    <message>
        <source>Torque</source>
        <translation>Par</translation>
    </message>
</context>
<context>
    <name>lobewise::SetupForm</name>
    <message>
        <source>Tool</source>
        <translation>Herramienta</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Corte</translation>
    </message>
    <message>
        <source>Force coefficients</source>
        <translation>Coeficientes de corte</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Intervalo</translation>
    </message>
    <message>
        <source>Prior of %1</source>
        <translation>Distribución previa de %1</translation>
    </message>
    <message>
        <source>Edit the prior and the measured value</source>
        <translation>Editar la distribución previa y el valor medido</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Cambiar %1</translation>
    </message>
    <message>
        <source>Limits of machine and tool</source>
        <translation>Límites</translation>
    </message>
    <message>
        <source>After the cuts: %1</source>
        <translation>Tras los cortes: %1</translation>
    </message>
</context>
<context>
    <name>lobewise::ShopDesk</name>
    <message>
        <source>Logged: %1, %2.</source>
        <translation>Anotado: %1, %2.</translation>
    </message>
    <message>
        <source>The cut was not logged. %1</source>
        <translation>No se anotó el corte. %1</translation>
    </message>
    <message>
        <source>Taken back: %1, %2.</source>
        <translation>Retirado: %1, %2.</translation>
    </message>
    <message>
        <source>Saved in %1.</source>
        <translation>Guardado en %1.</translation>
    </message>
    <message>
        <source>Your work is saved in %1 instead.</source>
        <translation>Su trabajo se ha guardado en %1.</translation>
    </message>
    <message>
        <source>It is NOT saved: go to the full view, and save it somewhere else. %1</source>
        <translation>NO está guardado: vaya a la vista completa y guárdelo en otro sitio. %1</translation>
    </message>
    <message>
        <source>Take back a cut</source>
        <translation>Retirar un corte</translation>
    </message>
    <message>
        <source>Correct cut %1</source>
        <translation>Corregir el corte %1</translation>
    </message>
    <message>
        <source>Cut %1 is now: %2, %3.</source>
        <translation>El corte %1 es ahora: %2, %3.</translation>
    </message>
    <message>
        <source>Cut %1 is struck out: %2, %3.</source>
        <translation>El corte %1 está tachado: %2, %3.</translation>
    </message>
</context>
<context>
    <name>lobewise::ShopSide</name>
    <message>
        <source>Risk of chatter in a test</source>
        <translation>Riesgo de retemblado en un ensayo</translation>
    </message>
    <message>
        <source>No test with a higher risk of chatter is proposed. Bolder tests find the best cut sooner.</source>
        <translation>No se propone ningún ensayo con más riesgo de retemblado. Los ensayos más atrevidos encuentran antes el mejor corte.</translation>
    </message>
    <message>
        <source>Risk up to %1 %</source>
        <translation>Riesgo hasta %1 %</translation>
    </message>
    <message>
        <source>Your cuts will be listed here.</source>
        <translation>Sus cortes aparecerán aquí.</translation>
    </message>
    <message>
        <source>Touch a cut to correct it or strike it out.</source>
        <translation>Toque un corte para corregirlo o tacharlo.</translation>
    </message>
    <message>
        <source>What tests may vary</source>
        <translation>Qué pueden variar las pruebas</translation>
    </message>
    <message>
        <source>Lobewise can choose the width, the feed and the direction too, and not only speed and depth.</source>
        <translation>Lobewise puede elegir también el ancho, el avance y la dirección, y no solo la velocidad y la profundidad.</translation>
    </message>
    <message>
        <source>Keep the width</source>
        <translation>Mantener el ancho</translation>
    </message>
    <message>
        <source>Vary the width too</source>
        <translation>Variar también el ancho</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Cortes</translation>
    </message>
    <message>
        <source>Production</source>
        <translation>Producción</translation>
    </message>
</context>
<context>
    <name>lobewise::ShopView</name>
    <message>
        <source>Listen  (F8)</source>
        <translation>Escuchar  (F8)</translation>
    </message>
    <message>
        <source>I ran something else  (F9)</source>
        <translation>Hice otro corte  (F9)</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Working out the next cut…</source>
        <translation>Calculando el siguiente corte…</translation>
    </message>
    <message>
        <source>There is no next cut</source>
        <translation>No hay siguiente corte</translation>
    </message>
    <message>
        <source>Test %1: run this cut, then press how it went</source>
        <translation>Prueba %1: haga este corte y pulse cómo fue</translation>
    </message>
    <message>
        <source>Your own cut: press how it went</source>
        <translation>Su propio corte: pulse cómo fue</translation>
    </message>
    <message>
        <source>Stop testing. Run this in production</source>
        <translation>Deje de probar. Use esto en producción</translation>
    </message>
    <message>
        <source>Stop: no cut is safe enough</source>
        <translation>Pare: ningún corte es bastante seguro</translation>
    </message>
    <message>
        <source>It should run quietly.</source>
        <translation>Debería ir suave.</translation>
    </message>
    <message>
        <source>It may chatter: be ready to stop.</source>
        <translation>Puede retemblar: esté listo para parar.</translation>
    </message>
    <message>
        <source>Expect chatter: be ready to stop.</source>
        <translation>Espere retemblado: esté listo para parar.</translation>
    </message>
    <message>
        <source>Test more</source>
        <translation>Seguir probando</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambiar</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nuevo</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Imprimir</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Ayuda</translation>
    </message>
    <message>
        <source>Full view</source>
        <translation>Completa</translation>
    </message>
    <message>
        <source>Print the card</source>
        <translation>Imprimir la ficha</translation>
    </message>
    <message>
        <source>Stopped before the next cut was found</source>
        <translation>Detenido antes de hallar el siguiente corte</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reanudar</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 más</translation>
    </message>
    <message>
        <source>G-code</source>
        <translation>Código G</translation>
    </message>
    <message>
        <source>Listen to the first part all the same.</source>
        <translation>Escuche de todos modos la primera pieza.</translation>
    </message>
    <message>
        <source>Chatters now</source>
        <translation>Retiembla</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Chatter frequency (Hz)</source>
        <translation>Frecuencia del retemblado (Hz)</translation>
    </message>
    <message>
        <source>If you know the chatter&apos;s frequency, type it before you press Chatter. It saves test cuts.</source>
        <translation>Si conoce la frecuencia del retemblado, escríbala antes de pulsar Retemblado. Ahorra cortes de prueba.</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Memoria</translation>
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
        <translation>estable</translation>
    </message>
    <message>
        <source>chatter that grows without bound</source>
        <translation>retemblado que crece sin límite</translation>
    </message>
    <message>
        <source>period-%1 chatter</source>
        <translation>retemblado de periodo %1</translation>
    </message>
    <message>
        <source>Hopf chatter</source>
        <translation>retemblado de Hopf</translation>
    </message>
    <message>
        <source>%1 of %2 µm at %3 Hz</source>
        <translation>%1 de %2 µm a %3 Hz</translation>
    </message>
    <message>
        <source>Once a period</source>
        <translation>Una vez por periodo</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>Tiempo (ms)</translation>
    </message>
    <message>
        <source>Tooth harmonics</source>
        <translation>Armónicos de diente</translation>
    </message>
    <message>
        <source>Chatter</source>
        <translation>Retiembla</translation>
    </message>
    <message>
        <source>Frequency (Hz)</source>
        <translation>Frecuencia (Hz)</translation>
    </message>
    <message>
        <source>Poincaré plot: µm</source>
        <translation>Mapa de Poincaré: µm</translation>
    </message>
    <message>
        <source>mm/s</source>
        <translation>mm/s</translation>
    </message>
    <message>
        <source>Simulated as learned at %1: %2</source>
        <translation>Simulado según lo aprendido a %1: %2</translation>
    </message>
    <message>
        <source>Simulated as entered at %1: %2</source>
        <translation>Simulado según lo introducido a %1: %2</translation>
    </message>
</context>
<context>
    <name>lobewise::SignalsPanel</name>
    <message>
        <source>Displacement</source>
        <translation>Desplazamiento</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>Fuerza</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Magnitud</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Señal</translation>
    </message>
    <message>
        <source>Hear the cut</source>
        <translation>Oír el corte</translation>
    </message>
    <message>
        <source>Save sound…</source>
        <translation>Guardar sonido…</translation>
    </message>
    <message>
        <source>Click a map to simulate that cut.</source>
        <translation>Pulse en un mapa para simular ese corte.</translation>
    </message>
    <message>
        <source>What is plotted over time.</source>
        <translation>Lo que se dibuja en el tiempo.</translation>
    </message>
    <message>
        <source>Whose motion is shown. x is the direction of the feed.</source>
        <translation>De qué se muestra el movimiento. x es la dirección del avance.</translation>
    </message>
</context>
<context>
    <name>lobewise::StartPage</name>
    <message>
        <source>The fastest cut without chatter, in a few test cuts</source>
        <translation>El corte más rápido sin retemblado, en pocas pruebas</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Ayuda</translation>
    </message>
    <message>
        <source>New job</source>
        <translation>Trabajo nuevo</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Abrir un archivo…</translation>
    </message>
    <message>
        <source>Recent jobs</source>
        <translation>Trabajos recientes</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Trabajo</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Ejemplos</translation>
    </message>
    <message>
        <source>For all jobs, until you change it.</source>
        <translation>Para todos los trabajos, hasta que lo cambie.</translation>
    </message>
    <message>
        <source>The jobs that you save will be listed here.</source>
        <translation>Los trabajos que guarde aparecerán aquí.</translation>
    </message>
    <message>
        <source>Production cut</source>
        <translation>Corte de producción</translation>
    </message>
    <message>
        <source>It chatters now</source>
        <translation>Retiembla ahora</translation>
    </message>
    <message>
        <source>Shop&apos;s book</source>
        <translation>Libro del taller</translation>
    </message>
    <message>
        <source>Back to the job</source>
        <translation>Volver al trabajo</translation>
    </message>
    <message>
        <source>Check G-code</source>
        <translation>Revisar código G</translation>
    </message>
</context>
<context>
    <name>lobewise::StripView</name>
    <message>
        <source>Show a shallower cut</source>
        <translation>Mostrar un corte menos profundo</translation>
    </message>
    <message>
        <source>Show a deeper cut</source>
        <translation>Mostrar un corte más profundo</translation>
    </message>
    <message>
        <source>Speeds at
%1</source>
        <translation>Velocidades a
%1</translation>
    </message>
</context>
<context>
    <name>lobewise::TableDialog</name>
    <message>
        <source>Import a table</source>
        <translation>Importar una tabla</translation>
    </message>
    <message>
        <source>Above is the table as it was saved: correct what a column holds, or its unit. Below is what was understood.</source>
        <translation>Arriba está la tabla tal como se guardó: corrija el contenido o la unidad de una columna. Abajo, lo que se entendió.</translation>
    </message>
    <message>
        <source>The table holds</source>
        <translation>La tabla contiene</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Cortes</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>Modos</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Hoja</translation>
    </message>
    <message>
        <source>All that fit</source>
        <translation>Todas las que encajen</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codificación</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Choose one if letters look wrong.</source>
        <translation>Elija una si las letras se ven mal.</translation>
    </message>
    <message>
        <source>Codes for stable</source>
        <translation>Códigos de estable</translation>
    </message>
    <message>
        <source>Codes for marginal</source>
        <translation>Códigos de dudoso</translation>
    </message>
    <message>
        <source>Codes for chatter</source>
        <translation>Códigos de retemblado</translation>
    </message>
    <message>
        <source>Where the table has codes such as 0 and 1 for its results. Put commas between several.</source>
        <translation>Si la tabla usa códigos como 0 y 1 para sus resultados. Separe varios con comas.</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profundidad</translation>
    </message>
    <message>
        <source>Of the cuts, if the table has no column for it.</source>
        <translation>De los cortes, si la tabla no tiene columna para ella.</translation>
    </message>
    <message>
        <source>What was understood</source>
        <translation>Lo que se entendió</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Cuts to add: %1, of which stable: %2.</source>
        <translation>Cortes que añadir: %1, de ellos estables: %2.</translation>
    </message>
    <message>
        <source>a modal table</source>
        <translation>una tabla modal</translation>
    </message>
    <message>
        <source>What the rows are. It decides which columns are looked for.</source>
        <translation>Qué son las filas. Decide qué columnas se buscan.</translation>
    </message>
    <message>
        <source>The sheet of the workbook to read.</source>
        <translation>La hoja del libro que se lee.</translation>
    </message>
    <message>
        <source>Forces</source>
        <translation>Fuerzas</translation>
    </message>
    <message>
        <source>Feeds (%1)</source>
        <translation>Avances (%1)</translation>
    </message>
    <message>
        <source>Of the cuts in a dynamometer&apos;s record that has no column of feeds: for each tooth or turn, with semicolons between.</source>
        <translation>De los cortes de un registro de dinamómetro sin columna de avances: por diente o por vuelta, separados por punto y coma.</translation>
    </message>
    <message>
        <source>Radial depth</source>
        <translation>Prof. radial</translation>
    </message>
    <message>
        <source>At which the forces were measured, if the table has no column for it. A slot is 100 %.</source>
        <translation>Con la que se midieron las fuerzas, si la tabla no tiene esa columna. Una ranura es 100 %.</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Of those cuts, if the table has no column for it. It makes no difference in a slot.</source>
        <translation>De esos cortes, si la tabla no tiene esa columna. En una ranura da igual.</translation>
    </message>
    <message>
        <source>These modes</source>
        <translation>Estos modos</translation>
    </message>
    <message>
        <source>Replace those of their body and direction</source>
        <translation>Sustituyen los de su cuerpo y dirección</translation>
    </message>
    <message>
        <source>Are added</source>
        <translation>Se añaden</translation>
    </message>
    <message>
        <source>Replace all</source>
        <translation>Sustituyen todos</translation>
    </message>
    <message>
        <source>What becomes of the modes that the project has.</source>
        <translation>Qué pasa con los modos que tiene el proyecto.</translation>
    </message>
    <message>
        <source>New modes: %1. Of the project&apos;s, %2 go and %3 stay.</source>
        <translation>Modos nuevos: %1. De los del proyecto, %2 se van y %3 se quedan.</translation>
    </message>
    <message>
        <source>a pasted table</source>
        <translation>una tabla pegada</translation>
    </message>
</context>
<context>
    <name>lobewise::TableEditor</name>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Nothing was changed. %1</source>
        <translation>No se cambió nada. %1</translation>
    </message>
    <message>
        <source>Select the rows to remove first.</source>
        <translation>Seleccione primero las filas que quiere quitar.</translation>
    </message>
    <message>
        <source>Remove rows</source>
        <translation>Quitar filas</translation>
    </message>
</context>
<context>
    <name>lobewise::TaskDialog</name>
    <message>
        <source>%p %, %1 left</source>
        <translation>%p %, quedan %1</translation>
    </message>
    <message>
        <source>%p %</source>
        <translation>%p %</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
</context>
<context>
    <name>lobewise::TaskStatusBar</name>
    <message>
        <source>Stopped before the result was final.</source>
        <translation>Detenido antes del resultado definitivo.</translation>
    </message>
    <message>
        <source>Solver: %1</source>
        <translation>Método: %1</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reanudar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Working out the map and the next test…</source>
        <translation>Calculando el mapa y la siguiente prueba…</translation>
    </message>
    <message>
        <source>Working out this plot…</source>
        <translation>Calculando este gráfico…</translation>
    </message>
    <message>
        <source>Up to date. Cuts learned from: %1. Warnings: %2.</source>
        <translation>Al día. Cortes aprendidos: %1. Avisos: %2.</translation>
    </message>
    <message>
        <source>Learner: %1</source>
        <translation>Aprendizaje: %1</translation>
    </message>
    <message>
        <source>Chains: %1 % accepted, %2 effective samples.</source>
        <translation>Cadenas: %1 % aceptado, %2 muestras efectivas.</translation>
    </message>
    <message>
        <source>How it was worked out…</source>
        <translation>Cómo se calculó…</translation>
    </message>
</context>
<context>
    <name>lobewise::ToolBar</name>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nuevo</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rehacer</translation>
    </message>
    <message>
        <source>Tap test</source>
        <translation>Ensayo de impacto</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Escuchar</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Informe</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Ayuda</translation>
    </message>
    <message>
        <source>Shop view</source>
        <translation>Taller</translation>
    </message>
    <message>
        <source>G-code</source>
        <translation>Código G</translation>
    </message>
</context>
<context>
    <name>lobewise::ToolDialog</name>
    <message>
        <source>Estimate the tool&apos;s modes</source>
        <translation>Estimar los modos de la herramienta</translation>
    </message>
    <message>
        <source>The project&apos;s tool and its holder are taken for beams, on a spindle that is measured or a usual one.</source>
        <translation>La herramienta del proyecto y su portaherramientas se tratan como vigas, sobre un husillo medido o uno habitual.</translation>
    </message>
    <message>
        <source>Tap test of the bare spindle…</source>
        <translation>Ensayo de impacto del husillo solo…</translation>
    </message>
    <message>
        <source>Tap test of the bare spindle</source>
        <translation>Ensayo de impacto del husillo solo</translation>
    </message>
</context>
<context>
    <name>lobewise::ToolDrawing</name>
    <message>
        <source>The tool in its holder, to scale</source>
        <translation>La herramienta en su porta, a escala</translation>
    </message>
    <message>
        <source>The tool will be drawn here, to scale.</source>
        <translation>La herramienta se dibujará aquí, a escala.</translation>
    </message>
</context>
<context>
    <name>lobewise::TurningFigure</name>
    <message>
        <source>The limit by the model alone, without its own error</source>
        <translation>El límite solo según el modelo, sin su propio error</translation>
    </message>
    <message>
        <source>2.5 to 97.5 %</source>
        <translation>2,5 a 97,5&#xa0;%</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Mediana</translation>
    </message>
    <message>
        <source>Second order, ± 1 sd</source>
        <translation>Segundo orden, ± 1 σ</translation>
    </message>
    <message>
        <source>Chatter starts where the damping runs out. Marks are measured, lines are the model&apos;s</source>
        <translation>El retemblado empieza donde se agota el amortiguamiento. Las marcas son medidas; las líneas, del modelo</translation>
    </message>
    <message>
        <source>%1 rpm</source>
        <translation>%1 rpm</translation>
    </message>
    <message>
        <source>Extrapolated</source>
        <translation>Extrapolado</translation>
    </message>
    <message>
        <source>Damping of the dominant pole (%)</source>
        <translation>Amortiguamiento del polo dominante (%)</translation>
    </message>
    <message>
        <source>What moves the dominant pole at %1: the first is most worth learning</source>
        <translation>Qué mueve el polo dominante a %1: lo primero es lo que más vale aprender</translation>
    </message>
    <message>
        <source>For the spread of its prior</source>
        <translation>Para la anchura de su previa</translation>
    </message>
    <message>
        <source>For 1 % of it</source>
        <translation>Para un 1&#xa0;% de él</translation>
    </message>
    <message>
        <source>Shift of the pole (Hz)</source>
        <translation>Desplazamiento del polo (Hz)</translation>
    </message>
    <message>
        <source>The evidence is highest at α = %1</source>
        <translation>La evidencia es máxima en α = %1</translation>
    </message>
    <message>
        <source>Chosen</source>
        <translation>Elegido</translation>
    </message>
    <message>
        <source>α: variance of the imaginary residual over that of the real one</source>
        <translation>α: varianza del residuo imaginario entre la del real</translation>
    </message>
    <message>
        <source>Log evidence</source>
        <translation>Log. de la evidencia</translation>
    </message>
</context>
<context>
    <name>lobewise::ViewMenu</name>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Shop view</source>
        <translation>Vista de &amp;taller</translation>
    </message>
    <message>
        <source>Show &amp;all</source>
        <translation>&amp;Mostrar todo</translation>
    </message>
    <message>
        <source>&amp;Units</source>
        <translation>&amp;Unidades</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>Milímetros</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>Pulgadas</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Como el sistema</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>T&amp;ema</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>Jobs &amp;open in</source>
        <translation>&amp;Abrir trabajos en</translation>
    </message>
    <message>
        <source>The shop view</source>
        <translation>Vista de taller</translation>
    </message>
    <message>
        <source>The full view</source>
        <translation>Vista completa</translation>
    </message>
</context>
<context>
    <name>lobewise::WallFigure</name>
    <message>
        <source>Spindle speed (rpm)</source>
        <translation>Velocidad del husillo (rpm)</translation>
    </message>
    <message>
        <source>Axial depth</source>
        <translation>Profundidad axial</translation>
    </message>
    <message>
        <source>Stock left</source>
        <translation>Material restante</translation>
    </message>
    <message>
        <source>Above the tip</source>
        <translation>Sobre la punta</translation>
    </message>
    <message>
        <source>%1 of stock is left</source>
        <translation>quedan %1 de material</translation>
    </message>
    <message>
        <source>%1 too much is taken</source>
        <translation>se quitan %1 de más</translation>
    </message>
    <message>
        <source>At %1, %2 at the foot of the wall</source>
        <translation>A %1, %2 al pie de la pared</translation>
    </message>
    <message>
        <source>5 to 95 % band</source>
        <translation>Banda del 5 al 95 %</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Mediana</translation>
    </message>
    <message>
        <source>This cut</source>
        <translation>Este corte</translation>
    </message>
</context>
<context>
    <name>lobewise::WhatIfFigure</name>
    <message>
        <source>This set-up</source>
        <translation>Este montaje</translation>
    </message>
    <message>
        <source>With the change</source>
        <translation>Con el cambio</translation>
    </message>
    <message>
        <source>Median limits; shaded is the 5 to 95 % band</source>
        <translation>Límites medianos; la banda sombreada va del 5 al 95 %</translation>
    </message>
</context>
<context>
    <name>lobewise::WhatIfPanel</name>
    <message>
        <source>Name of the curve</source>
        <translation>Nombre de la curva</translation>
    </message>
    <message>
        <source>Keeps the changed limit, or else the present one, with the project. It holds five.</source>
        <translation>Guarda en el proyecto el límite cambiado o, si no, el actual. Caben cinco.</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Como está</translation>
    </message>
    <message>
        <source>Cuts so far: %1</source>
        <translation>Cortes hasta ahora: %1</translation>
    </message>
    <message>
        <source>Five limits are pinned. Unpin one first.</source>
        <translation>Hay cinco límites fijados. Suelte uno primero.</translation>
    </message>
    <message>
        <source>Pin a limit</source>
        <translation>Fijar un límite</translation>
    </message>
    <message>
        <source>Unpin a limit</source>
        <translation>Soltar un límite</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fijar</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>Soltar</translation>
    </message>
</context>
<context>
    <name>lobewise::WidthFigure</name>
    <message>
        <source>Radial depth</source>
        <translation>Prof. radial</translation>
    </message>
    <message>
        <source>Chance of a stable cut (%)</source>
        <translation>Probabilidad de estable (%)</translation>
    </message>
    <message>
        <source>%1 rpm, %2 wide:  %3 likely stable</source>
        <translation>%1 rpm, %2 de ancho:  %3 de ser estable</translation>
    </message>
    <message>
        <source>At an axial depth of %1</source>
        <translation>A una profundidad axial de %1</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>Montaje</translation>
    </message>
</context>
<context>
    <name>lobewise::WidthPanel</name>
    <message>
        <source>Axial depth</source>
        <translation>Profundidad axial</translation>
    </message>
    <message>
        <source>that of the best cut</source>
        <translation>la del mejor corte</translation>
    </message>
    <message>
        <source>The depth that you hold while you step the width.</source>
        <translation>La profundidad que mantiene mientras varía el ancho.</translation>
    </message>
</context>
<context>
    <name>lobewise::Worker</name>
    <message>
        <source>The calculation failed: %1</source>
        <translation>El cálculo falló: %1</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>The project to open.</source>
        <translation>El proyecto que se abre.</translation>
    </message>
    <message>
        <source>Start in the shop view.</source>
        <translation>Empezar en la vista de taller.</translation>
    </message>
</context>
</TS>
