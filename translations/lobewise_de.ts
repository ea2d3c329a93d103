<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>AssemblyFields</name>
    <message>
        <source>Stick-out</source>
        <translation>Auskraglänge</translation>
    </message>
    <message>
        <source>From the face of the holder to the tip. It matters most: measure it.</source>
        <translation>Von der Stirn des Halters bis zur Spitze. Sie zählt am meisten: bitte messen.</translation>
    </message>
    <message>
        <source>Flute length</source>
        <translation>Schneidenlänge</translation>
    </message>
    <message>
        <source>Carbide</source>
        <translation>Hartmetall</translation>
    </message>
    <message>
        <source>High-speed steel</source>
        <translation>Schnellarbeitsstahl (HSS)</translation>
    </message>
    <message>
        <source>Holder diameter</source>
        <translation>Halterdurchmesser</translation>
    </message>
    <message>
        <source>Holder length</source>
        <translation>Halterlänge</translation>
    </message>
    <message>
        <source>From the nose of the spindle to the face of the holder.</source>
        <translation>Von der Spindelnase bis zur Stirn des Halters.</translation>
    </message>
    <message>
        <source>Spindle taper</source>
        <translation>Spindelaufnahme</translation>
    </message>
    <message>
        <source>40, or HSK 63</source>
        <translation>SK 40 oder HSK 63</translation>
    </message>
    <message>
        <source>50, or HSK 100</source>
        <translation>SK 50 oder HSK 100</translation>
    </message>
    <message>
        <source>Rigid</source>
        <translation>Starr</translation>
    </message>
    <message>
        <source>Stands for how stiff the spindle is, until cuts show it.</source>
        <translation>Steht für die Steifigkeit der Spindel, bis Schnitte sie zeigen.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>With inserts</source>
        <translation>Mit Wendeplatten</translation>
    </message>
    <message>
        <source>With inserts, the length of their edge. No deeper cut is proposed.</source>
        <translation>Bei Wendeplatten deren Schneidenlänge. Kein tieferer Schnitt wird vorgeschlagen.</translation>
    </message>
    <message>
        <source>measure it</source>
        <translation>bitte messen</translation>
    </message>
    <message>
        <source>Neck diameter</source>
        <translation>Halsdurchmesser</translation>
    </message>
    <message>
        <source>Of a thinner part between the flutes and the shank.</source>
        <translation>Eines dünneren Teils zwischen Schneiden und Schaft.</translation>
    </message>
    <message>
        <source>Neck length</source>
        <translation>Halslänge</translation>
    </message>
    <message>
        <source>From the tip to the top of the neck, also called the reach.</source>
        <translation>Von der Spitze bis zum oberen Ende des Halses, auch Nutzlänge genannt.</translation>
    </message>
    <message>
        <source>Shank diameter</source>
        <translation>Schaftdurchmesser</translation>
    </message>
    <message>
        <source>Of the tool, where the holder grips it.</source>
        <translation>Des Werkzeugs, wo der Halter es spannt.</translation>
    </message>
    <message>
        <source>Holder</source>
        <translation>Halter</translation>
    </message>
    <message>
        <source>Usual for the tool</source>
        <translation>Wie üblich</translation>
    </message>
    <message>
        <source>Collet</source>
        <translation>Spannzange</translation>
    </message>
    <message>
        <source>Shrink fit</source>
        <translation>Schrumpffutter</translation>
    </message>
    <message>
        <source>Hydraulic</source>
        <translation>Hydrodehnfutter</translation>
    </message>
    <message>
        <source>Side lock</source>
        <translation>Weldon</translation>
    </message>
    <message>
        <source>Arbor</source>
        <translation>Aufsteckdorn</translation>
    </message>
    <message>
        <source>Usual is a collet chuck, or an arbor for an insert cutter of 40 mm or more.</source>
        <translation>Üblich ist ein Spannzangenfutter, bei Wendeplattenfräsern ab 40 mm ein Aufsteckdorn.</translation>
    </message>
    <message>
        <source>Outside, near the tool. It replaces the shape of a holder from CAM by a cylinder.</source>
        <translation>Außen, nahe am Werkzeug. Er ersetzt die Form eines Halters aus dem CAM durch einen Zylinder.</translation>
    </message>
    <message>
        <source>no neck</source>
        <translation>kein Hals</translation>
    </message>
    <message>
        <source>its shape from CAM</source>
        <translation>Form aus dem CAM</translation>
    </message>
    <message>
        <source>30, HSK 40, R8, Morse or ER</source>
        <translation>30, HSK 40, R8, MK oder ER</translation>
    </message>
    <message>
        <source>A solid end mill, or a steel body with inserts.</source>
        <translation>Ein Vollfräser oder ein Stahlkörper mit Wendeplatten.</translation>
    </message>
</context>
<context>
    <name>BasicFields</name>
    <message>
        <source>Condition</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>Gebraucht</translation>
    </message>
    <message>
        <source>Worn</source>
        <translation>Verschlissen</translation>
    </message>
    <message>
        <source>A worn edge takes more force, and damps chatter at low speed.</source>
        <translation>Eine verschlissene Schneide braucht mehr Kraft und dämpft Rattern bei kleiner Drehzahl.</translation>
    </message>
    <message>
        <source>No cut that needs more is proposed.</source>
        <translation>Kein Schnitt, der mehr braucht, wird vorgeschlagen.</translation>
    </message>
    <message>
        <source>Highest speed</source>
        <translation>Höchstdrehzahl</translation>
    </message>
    <message>
        <source>The fastest that you will run the spindle.</source>
        <translation>So schnell lassen Sie die Spindel höchstens laufen.</translation>
    </message>
    <message>
        <source>Spindle power</source>
        <translation>Spindelleistung</translation>
    </message>
    <message>
        <source>Spindle torque</source>
        <translation>Spindelmoment</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>keine Grenze</translation>
    </message>
    <message>
        <source>Highest surface speed</source>
        <translation>Höchste Schnittgeschw.</translation>
    </message>
    <message>
        <source>What the tool stands in this material. No faster cut is proposed.</source>
        <translation>Was das Werkzeug in diesem Werkstoff aushält. Kein schnellerer Schnitt wird vorgeschlagen.</translation>
    </message>
    <message>
        <source>Your own range of speeds, in place of any surface speed.</source>
        <translation>Ihr eigener Drehzahlbereich, anstelle jeder Schnittgeschwindigkeit.</translation>
    </message>
    <message>
        <source>Speed from</source>
        <translation>Drehzahl von</translation>
    </message>
    <message>
        <source>Speed to</source>
        <translation>Drehzahl bis</translation>
    </message>
    <message>
        <source>Largest deflection</source>
        <translation>Größte Abdrängung</translation>
    </message>
    <message>
        <source>How far the tool may give. No cut that bends it more is proposed.</source>
        <translation>Wie weit das Werkzeug nachgeben darf. Kein Schnitt, der es mehr biegt, wird vorgeschlagen.</translation>
    </message>
    <message>
        <source>Kind of machine</source>
        <translation>Art der Maschine</translation>
    </message>
    <message>
        <source>Judge by speed and power</source>
        <translation>Nach Drehzahl und Leistung</translation>
    </message>
    <message>
        <source>A light machine gets lighter first cuts.</source>
        <translation>Eine leichte Maschine bekommt leichtere erste Schnitte.</translation>
    </message>
    <message>
        <source>Lowest speed</source>
        <translation>Niedrigste Drehzahl</translation>
    </message>
    <message>
        <source>The slowest that the spindle runs.</source>
        <translation>So langsam läuft die Spindel mindestens.</translation>
    </message>
    <message>
        <source>Fixed speeds (rpm)</source>
        <translation>Feste Drehzahlen (U/min)</translation>
    </message>
    <message>
        <source>For belts, gears or a single speed, such as 660, 1115, 1750. No other speed is proposed.</source>
        <translation>Für Riemen, Getriebe oder eine einzige Drehzahl, etwa 660, 1115, 1750. Keine andere wird vorgeschlagen.</translation>
    </message>
    <message>
        <source>any speed</source>
        <translation>stufenlos</translation>
    </message>
    <message>
        <source>Torque curve (rpm:N·m)</source>
        <translation>Drehmomentkurve (U/min:N·m)</translation>
    </message>
    <message>
        <source>Points of the maker&apos;s chart, such as 1500:120, 8000:26.</source>
        <translation>Punkte aus dem Diagramm des Herstellers, etwa 1500:120, 8000:26.</translation>
    </message>
    <message>
        <source>by power and torque</source>
        <translation>nach Leistung und Moment</translation>
    </message>
    <message>
        <source>Highest feed</source>
        <translation>Höchster Vorschub</translation>
    </message>
    <message>
        <source>The fastest that the axes cut.</source>
        <translation>So schnell schneiden die Achsen höchstens.</translation>
    </message>
    <message>
        <source>Spin-up (s)</source>
        <translation>Hochlauf (s)</translation>
    </message>
    <message>
        <source>To the highest speed. G-code waits so long.</source>
        <translation>Bis zur höchsten Drehzahl. So lange wartet der G-Code.</translation>
    </message>
    <message>
        <source>Tool life</source>
        <translation>Standzeit</translation>
    </message>
    <message>
        <source>Long: slower</source>
        <translation>Lang: langsamer</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>Üblich</translation>
    </message>
    <message>
        <source>Short: fastest</source>
        <translation>Kurz: am schnellsten</translation>
    </message>
    <message>
        <source>A higher surface speed removes more, and wears the edge sooner.</source>
        <translation>Eine höhere Schnittgeschwindigkeit trägt mehr ab und verschleißt die Schneide früher.</translation>
    </message>
</context>
<context>
    <name>BookText</name>
    <message>
        <source>Machine</source>
        <translation>Maschine</translation>
    </message>
    <message>
        <source>Tool</source>
        <translation>Werkzeug</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Werkstoff</translation>
    </message>
    <message>
        <source>Production cut</source>
        <translation>Fertigungsschnitt</translation>
    </message>
    <message>
        <source>Speed window</source>
        <translation>Drehzahlfenster</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Stand</translation>
    </message>
    <message>
        <source>no job</source>
        <translation>kein Auftrag</translation>
    </message>
    <message>
        <source>%1, %2 out</source>
        <translation>%1, %2 ausgespannt</translation>
    </message>
    <message>
        <source>%1 wide</source>
        <translation>%1 breit</translation>
    </message>
    <message>
        <source>being worked out</source>
        <translation>wird berechnet</translation>
    </message>
    <message>
        <source>not tested</source>
        <translation>nicht getestet</translation>
    </message>
    <message>
        <source>testing</source>
        <translation>im Test</translation>
    </message>
    <message>
        <source>finished</source>
        <translation>fertig</translation>
    </message>
    <message>
        <source>no safe cut</source>
        <translation>kein sicherer Schnitt</translation>
    </message>
    <message>
        <source>machine rebuilt</source>
        <translation>Maschine überholt</translation>
    </message>
    <message>
        <source>forgotten</source>
        <translation>vergessen</translation>
    </message>
    <message>
        <source>the same job</source>
        <translation>derselbe Auftrag</translation>
    </message>
    <message>
        <source>machine</source>
        <translation>Maschine</translation>
    </message>
    <message>
        <source>tool</source>
        <translation>Werkzeug</translation>
    </message>
    <message>
        <source>tool at another stick-out</source>
        <translation>Werkzeug mit anderer Auskraglänge</translation>
    </message>
    <message>
        <source>material</source>
        <translation>Werkstoff</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Drehzahl</translation>
    </message>
    <message>
        <source>Feed</source>
        <translation>Vorschub</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Production cuts on %1</source>
        <translation>Produktionsschnitte auf %1</translation>
    </message>
    <message>
        <source>Production cuts</source>
        <translation>Produktionsschnitte</translation>
    </message>
    <message>
        <source>Each holds for its tool, stick-out, holder and material only. Listen to the first part after a tool has been clamped anew.</source>
        <translation>Jeder gilt nur für sein Werkzeug, seine Auskraglänge, seinen Halter und seinen Werkstoff. Hören Sie beim ersten Teil hin, wenn ein Werkzeug neu gespannt wurde.</translation>
    </message>
</context>
<context>
    <name>CutFacts</name>
    <message>
        <source>Speed</source>
        <translation>Drehzahl</translation>
    </message>
    <message>
        <source>Feed</source>
        <translation>Vorschub</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>surface speed %1</source>
        <translation>Schnittgeschwindigkeit %1</translation>
    </message>
    <message>
        <source>removes %1</source>
        <translation>Zeitspanvolumen %1</translation>
    </message>
    <message>
        <source>No stable cut so far.</source>
        <translation>Bisher kein stabiler Schnitt.</translation>
    </message>
    <message>
        <source>Best so far: %1. That removes %2 % more than your first stable cut.</source>
        <translation>Bisher am besten: %1. Das trägt %2&#xa0;% mehr ab als Ihr erster stabiler Schnitt.</translation>
    </message>
    <message>
        <source>Best so far: %1.</source>
        <translation>Bisher am besten: %1.</translation>
    </message>
    <message>
        <source>Limited by: %1.</source>
        <translation>Begrenzt durch: %1.</translation>
    </message>
    <message>
        <source>This cut is beyond a limit: %1.</source>
        <translation>Dieser Schnitt überschreitet eine Grenze: %1.</translation>
    </message>
    <message>
        <source>chatter</source>
        <translation>Rattern</translation>
    </message>
    <message>
        <source>spindle power</source>
        <translation>Spindelleistung</translation>
    </message>
    <message>
        <source>spindle torque</source>
        <translation>Spindeldrehmoment</translation>
    </message>
    <message>
        <source>the tool&apos;s strength</source>
        <translation>Festigkeit des Werkzeugs</translation>
    </message>
    <message>
        <source>deflection</source>
        <translation>Abdrängung</translation>
    </message>
    <message>
        <source>the range of depths</source>
        <translation>Tiefenbereich</translation>
    </message>
    <message>
        <source>surface speed</source>
        <translation>Schnittgeschwindigkeit</translation>
    </message>
    <message>
        <source>spindle speed</source>
        <translation>Drehzahl</translation>
    </message>
    <message>
        <source>Feed per turn</source>
        <translation>Vorschub je U</translation>
    </message>
    <message>
        <source>up to %1 and %2</source>
        <translation>bis zu %1 und %2</translation>
    </message>
    <message>
        <source>Best so far: %1. That removes %2 times as much as your first stable cut.</source>
        <translation>Bisher am besten: %1. Das ist %2-mal so viel wie Ihr erster stabiler Schnitt.</translation>
    </message>
    <message>
        <source>%1 wide</source>
        <translation>%1 breit</translation>
    </message>
    <message>
        <source>Slot</source>
        <translation>Vollnut</translation>
    </message>
    <message>
        <source>Side roughing</source>
        <translation>Seitliches Schruppen</translation>
    </message>
    <message>
        <source>Light deep pass</source>
        <translation>Schmal und tief</translation>
    </message>
    <message>
        <source>Keep the speed between %1 and %2 rpm.</source>
        <translation>Halten Sie die Drehzahl zwischen %1 und %2 U/min.</translation>
    </message>
    <message>
        <source>The best speed is expected to add about %1&#xa0;%.</source>
        <translation>Die beste Drehzahl bringt voraussichtlich etwa %1 % mehr.</translation>
    </message>
    <message>
        <source>Keep the speed at %1 rpm.</source>
        <translation>Halten Sie die Drehzahl bei %1 U/min.</translation>
    </message>
    <message>
        <source>chip load %1</source>
        <translation>Zahnvorschub %1</translation>
    </message>
    <message>
        <source>the flute length</source>
        <translation>die Schneidenlänge</translation>
    </message>
    <message>
        <source>the tool&apos;s reach</source>
        <translation>die Reichweite des Werkzeugs</translation>
    </message>
    <message>
        <source>the machine&apos;s highest feed</source>
        <translation>der höchste Vorschub der Maschine</translation>
    </message>
    <message>
        <source>bends %1, at %2</source>
        <translation>biegt sich um %1, bei %2</translation>
    </message>
    <message>
        <source>%1:  %2 likely stable</source>
        <translation>%1:  zu %2 stabil</translation>
    </message>
    <message>
        <source>expected gain %1</source>
        <translation>erwarteter Gewinn %1</translation>
    </message>
    <message>
        <source>the tolerance</source>
        <translation>die Toleranz</translation>
    </message>
</context>
<context>
    <name>CutterText</name>
    <message>
        <source>%1 teeth, even</source>
        <translation>%1 Zähne, gleichmäßig</translation>
    </message>
    <message>
        <source>%1 teeth, %2°</source>
        <translation>%1 Zähne, %2°</translation>
    </message>
    <message>
        <source>Cutter</source>
        <translation>Fräser</translation>
    </message>
    <message>
        <source>Expected rate</source>
        <translation>Erwartetes Zeitspanvolumen</translation>
    </message>
    <message>
        <source>Best near</source>
        <translation>Am besten bei</translation>
    </message>
    <message>
        <source>%1 (yours)</source>
        <translation>%1 (Ihrer)</translation>
    </message>
</context>
<context>
    <name>Engine</name>
    <message>
        <source>needs --likelihood drop-off</source>
        <translation>braucht --likelihood drop-off</translation>
    </message>
    <message>
        <source>is also an input, and would be overwritten</source>
        <translation>ist auch eine Eingabe und würde überschrieben</translation>
    </message>
    <message>
        <source>is a folder, not a file</source>
        <translation>ist ein Ordner, keine Datei</translation>
    </message>
    <message>
        <source>cannot be written: its folder does not exist</source>
        <translation>kann nicht geschrieben werden: Der Ordner existiert nicht</translation>
    </message>
    <message>
        <source>goes with %1, which needs it</source>
        <translation>gehört zu %1 und ist dort nötig</translation>
    </message>
    <message>
        <source>needs %1</source>
        <translation>braucht %1</translation>
    </message>
    <message>
        <source>must end in .pdf</source>
        <translation>muss auf .pdf enden</translation>
    </message>
    <message>
        <source>must be one of %1, not %2</source>
        <translation>muss eines von %1 sein, nicht %2</translation>
    </message>
    <message>
        <source>the file holds %1 samples, from %2 on</source>
        <translation>die Datei enthält %1 Stichproben, ab %2</translation>
    </message>
    <message>
        <source>must be like %1, not %2</source>
        <translation>muss wie %1 aussehen, nicht %2</translation>
    </message>
    <message>
        <source>there are only %1</source>
        <translation>es gibt nur %1</translation>
    </message>
    <message>
        <source>there are %1 curves; choose one</source>
        <translation>es gibt %1 Kurven; wählen Sie eine</translation>
    </message>
    <message>
        <source>The one curve is taken for both x and y.</source>
        <translation>Die eine Kurve gilt für x und y.</translation>
    </message>
    <message>
        <source>The first curve is taken for x, and the second for y.</source>
        <translation>Die erste Kurve gilt für x, die zweite für y.</translation>
    </message>
    <message>
        <source>this is for milling only</source>
        <translation>das gilt nur für das Fräsen</translation>
    </message>
    <message>
        <source>is empty</source>
        <translation>ist leer</translation>
    </message>
    <message>
        <source>must be LOW:HIGH, ascending, not %1</source>
        <translation>muss VON:BIS sein, aufsteigend, nicht %1</translation>
    </message>
    <message>
        <source>must be a whole number from %1 to %2, not %3</source>
        <translation>muss eine ganze Zahl von %1 bis %2 sein, nicht %3</translation>
    </message>
    <message>
        <source>must be I/N, such as 0/24, not %1</source>
        <translation>muss I/N sein, etwa 0/24, nicht %1</translation>
    </message>
    <message>
        <source>this version offers %1, not %2</source>
        <translation>diese Version bietet %1, nicht %2</translation>
    </message>
    <message>
        <source>%1 (see --help)</source>
        <translation>%1 (siehe --help)</translation>
    </message>
    <message>
        <source>give a command: %1 (see --help)</source>
        <translation>geben Sie einen Befehl an: %1 (siehe --help)</translation>
    </message>
    <message>
        <source>this plot needs a turning model; damping also needs measured poles, and alpha the residual likelihood</source>
        <translation>dieses Diagramm braucht ein Drehmodell; damping außerdem gemessene Pole, alpha die Residuen-Likelihood</translation>
    </message>
    <message>
        <source>only the time-domain solver gives signals</source>
        <translation>nur der Zeitbereichslöser liefert Signale</translation>
    </message>
    <message>
        <source>give --speed, --depth, and one of --velocity-mm-s and --recording; or none of them, for a proposed cut</source>
        <translation>geben Sie --speed, --depth und entweder --velocity-mm-s oder --recording an; oder nichts davon, für einen Vorschlag</translation>
    </message>
    <message>
        <source>there is no result to save</source>
        <translation>es gibt kein Ergebnis zum Speichern</translation>
    </message>
    <message>
        <source>must be above %1</source>
        <translation>muss über %1 liegen</translation>
    </message>
    <message>
        <source>Two curves are given for the same body and direction. Set one to not used.</source>
        <translation>Zwei Kurven gelten für denselben Körper und dieselbe Richtung. Setzen Sie eine auf „Nicht verwendet“.</translation>
    </message>
    <message>
        <source>must be a whole number</source>
        <translation>muss eine ganze Zahl sein</translation>
    </message>
    <message>
        <source>No microphone was found. Plug one in, or open a recording.</source>
        <translation>Kein Mikrofon gefunden. Schließen Sie eines an oder öffnen Sie eine Aufnahme.</translation>
    </message>
    <message>
        <source>The microphone %1 does not open. Another program may be using it.</source>
        <translation>Das Mikrofon %1 lässt sich nicht öffnen. Vielleicht nutzt es ein anderes Programm.</translation>
    </message>
    <message>
        <source>The clipboard holds no table. Copy the cells with their header first.</source>
        <translation>Die Zwischenablage enthält keine Tabelle. Kopieren Sie zuerst die Zellen samt Kopfzeile.</translation>
    </message>
    <message>
        <source>%1 is given twice</source>
        <translation>%1 ist doppelt angegeben</translation>
    </message>
    <message>
        <source>The maps of the library, made by the %1 solver.</source>
        <translation>Die Karten der Bibliothek, berechnet mit dem Löser %1.</translation>
    </message>
    <message>
        <source>differs from the set-up that the library was built for; build a new library</source>
        <translation>weicht vom Aufbau ab, für den die Bibliothek erstellt wurde; erstellen Sie eine neue</translation>
    </message>
    <message>
        <source>%1 values for each of %2 uncertain parameters give more than %3 samples</source>
        <translation>%1 Werte für jeden von %2 unsicheren Parametern ergeben mehr als %3 Stichproben</translation>
    </message>
    <message>
        <source>the residual likelihood needs a cut with a pole</source>
        <translation>die Residuen-Likelihood braucht einen Schnitt mit Pol</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>kann nicht gelesen werden: %1</translation>
    </message>
    <message>
        <source>is larger than the limit of %1 MB</source>
        <translation>ist größer als die Grenze von %1 MB</translation>
    </message>
    <message>
        <source>is a workbook or an archive, not text; save it as CSV</source>
        <translation>ist eine Arbeitsmappe oder ein Archiv, kein Text; speichern Sie als CSV</translation>
    </message>
    <message>
        <source>%1 is not known; try windows-1251, Shift_JIS or GB18030</source>
        <translation>%1 ist unbekannt; versuchen Sie windows-1251, Shift_JIS oder GB18030</translation>
    </message>
    <message>
        <source>The file is not Unicode, so it is read as Windows-1252. If letters look wrong, save it as UTF-8.</source>
        <translation>Die Datei ist kein Unicode und wird als Windows-1252 gelesen. Sehen Buchstaben falsch aus, speichern Sie sie als UTF-8.</translation>
    </message>
    <message>
        <source>cannot be written: %1</source>
        <translation>kann nicht geschrieben werden: %1</translation>
    </message>
    <message>
        <source>must be a number, not %1</source>
        <translation>muss eine Zahl sein, nicht %1</translation>
    </message>
    <message>
        <source>must be an object in { }, not %1</source>
        <translation>muss ein Objekt in { } sein, nicht %1</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>fehlt</translation>
    </message>
    <message>
        <source>is missing; is %1 a misspelling of it?</source>
        <translation>fehlt; ist %1 ein Schreibfehler dafür?</translation>
    </message>
    <message>
        <source>must be a whole number below a billion, not %1</source>
        <translation>muss eine ganze Zahl unter einer Milliarde sein, nicht %1</translation>
    </message>
    <message>
        <source>must be true or false, not %1</source>
        <translation>muss true oder false sein, nicht %1</translation>
    </message>
    <message>
        <source>must be text in quotes, not %1</source>
        <translation>muss Text in Anführungszeichen sein, nicht %1</translation>
    </message>
    <message>
        <source>must be a list in [ ], not %1</source>
        <translation>muss eine Liste in [ ] sein, nicht %1</translation>
    </message>
    <message>
        <source>stands twice, so it is not clear which value is meant</source>
        <translation>steht doppelt, daher ist unklar, welcher Wert gilt</translation>
    </message>
    <message>
        <source>more than %1 keys in one object</source>
        <translation>mehr als %1 Schlüssel in einem Objekt</translation>
    </message>
    <message>
        <source>not valid JSON: %1</source>
        <translation>kein gültiges JSON: %1</translation>
    </message>
    <message>
        <source>is past the limit of %1 values in one file</source>
        <translation>überschreitet die Grenze von %1 Werten je Datei</translation>
    </message>
    <message>
        <source>is nested more than %1 deep</source>
        <translation>ist tiefer als %1 Ebenen verschachtelt</translation>
    </message>
    <message>
        <source>the channels change within the file</source>
        <translation>die Kanäle wechseln innerhalb der Datei</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 ist keine Zahl</translation>
    </message>
    <message>
        <source>holds spectra, not time records</source>
        <translation>enthält Spektren, keine Zeitsignale</translation>
    </message>
    <message>
        <source>is a MAT file that is damaged or cut short</source>
        <translation>ist eine beschädigte oder abgeschnittene MAT-Datei</translation>
    </message>
    <message>
        <source>unpacks to more than the limit of %1 MB</source>
        <translation>ist entpackt größer als die Grenze von %1 MB</translation>
    </message>
    <message>
        <source>has a complex column, but neither its frequencies (f) nor their step (df)</source>
        <translation>hat eine komplexe Spalte, aber weder Frequenzen (f) noch deren Schrittweite (df)</translation>
    </message>
    <message>
        <source>needs finite values, at frequencies that rise from 0 or above</source>
        <translation>braucht endliche Werte bei Frequenzen, die ab 0 oder darüber steigen</translation>
    </message>
    <message>
        <source>has samples that are not finite</source>
        <translation>hat Abtastwerte, die nicht endlich sind</translation>
    </message>
    <message>
        <source>holds no measurement</source>
        <translation>enthält keine Messung</translation>
    </message>
    <message>
        <source>is a time record (%1; %2 samples at %3 Hz), not an FRF or a whole hammer hit with its response</source>
        <translation>ist ein Zeitsignal (%1; %2 Werte bei %3 Hz), kein Frequenzgang und kein ganzer Hammerschlag mit Antwort</translation>
    </message>
    <message>
        <source>%1 is no unit of an FRF, such as m/N, um/N, (m/s)/N, (m/s^2)/N or g/N</source>
        <translation>%1 ist keine Einheit eines Frequenzgangs wie m/N, um/N, (m/s)/N, (m/s^2)/N oder g/N</translation>
    </message>
    <message>
        <source>The file gives another unit than %1, which is used.</source>
        <translation>Die Datei nennt eine andere Einheit; verwendet wird %1.</translation>
    </message>
    <message>
        <source>%1 is no unit of a motion, such as um, mm/s or g</source>
        <translation>%1 ist keine Einheit einer Bewegung wie um, mm/s oder g</translation>
    </message>
    <message>
        <source>is an FRF, not a recording</source>
        <translation>ist ein Frequenzgang, keine Aufnahme</translation>
    </message>
    <message>
        <source>holds no columns of numbers, and is in no format that is known</source>
        <translation>enthält keine Zahlenspalten und hat kein bekanntes Format</translation>
    </message>
    <message>
        <source>The row at %1 has no finite value, and is left out.</source>
        <translation>Die Zeile bei %1 hat keinen endlichen Wert und wird ausgelassen.</translation>
    </message>
    <message>
        <source>has %1 numbers, where the other rows have %2</source>
        <translation>hat %1 Zahlen, die anderen Zeilen aber %2</translation>
    </message>
    <message>
        <source>The end of the file, from %1 on, is not whole rows of numbers. It is left out.</source>
        <translation>Das Ende der Datei ab %1 besteht nicht aus ganzen Zahlenzeilen und wird ausgelassen.</translation>
    </message>
    <message>
        <source>is a sound or a video that is damaged, cut short or of a kind that is not known</source>
        <translation>ist eine Ton- oder Videodatei, die beschädigt, abgeschnitten oder von unbekannter Art ist</translation>
    </message>
    <message>
        <source>has no sound track</source>
        <translation>hat keine Tonspur</translation>
    </message>
    <message>
        <source>The file is damaged or cut short. What could be read is used.</source>
        <translation>Die Datei ist beschädigt oder abgeschnitten. Der lesbare Teil wird verwendet.</translation>
    </message>
    <message>
        <source>the columns look like magnitude and phase, but have no header; say which they are</source>
        <translation>die Spalten sehen nach Betrag und Phase aus, haben aber keine Kopfzeile; geben Sie an, was sie sind</translation>
    </message>
    <message>
        <source>the frequencies must rise, but %1 Hz follows %2 Hz</source>
        <translation>die Frequenzen müssen steigen, aber %1 Hz folgt auf %2 Hz</translation>
    </message>
    <message>
        <source>is a coherence, not an FRF or a recording</source>
        <translation>ist eine Kohärenz, kein Frequenzgang und keine Aufnahme</translation>
    </message>
    <message>
        <source>has one value at each frequency, and an FRF needs its real and imaginary part</source>
        <translation>hat einen Wert je Frequenz, ein Frequenzgang braucht aber Real- und Imaginärteil</translation>
    </message>
    <message>
        <source>the times must rise in even steps</source>
        <translation>die Zeiten müssen in gleichen Schritten steigen</translation>
    </message>
    <message>
        <source>the file has no column of times or rising frequencies; give its sample rate</source>
        <translation>die Datei hat keine Spalte mit Zeiten oder steigenden Frequenzen; geben Sie die Abtastrate an</translation>
    </message>
    <message>
        <source>is longer than the limit of %1 samples; cut out the part that matters</source>
        <translation>ist länger als die Grenze von %1 Abtastwerten; schneiden Sie den wichtigen Teil heraus</translation>
    </message>
    <message>
        <source>has no dataset 58, so no FRF or recording; it holds the datasets %1</source>
        <translation>hat keinen Datensatz 58, also weder Frequenzgang noch Aufnahme; enthalten sind die Datensätze %1</translation>
    </message>
    <message>
        <source>the header is damaged or cut short</source>
        <translation>der Dateikopf ist beschädigt oder abgeschnitten</translation>
    </message>
    <message>
        <source>is a time record that is cut short: it has %1 of its %2 points</source>
        <translation>ist ein abgeschnittenes Zeitsignal: Es hat %1 von %2 Punkten</translation>
    </message>
    <message>
        <source>is cut short: it has %1 of its %2 points</source>
        <translation>ist abgeschnitten: %1 von %2 Punkten sind vorhanden</translation>
    </message>
    <message>
        <source>holds floating-point numbers that are not IEEE 754</source>
        <translation>enthält Gleitkommazahlen, die nicht IEEE 754 folgen</translation>
    </message>
    <message>
        <source>is a power spectral density (PSD), not an FRF or a recording</source>
        <translation>ist eine spektrale Leistungsdichte (PSD), kein Frequenzgang und keine Aufnahme</translation>
    </message>
    <message>
        <source>is a function of UFF type %1, not an FRF or a recording</source>
        <translation>ist eine Funktion vom UFF-Typ %1, kein Frequenzgang und keine Aufnahme</translation>
    </message>
    <message>
        <source>%1 is under a single value, which has no keys</source>
        <translation>%1 liegt unter einem Einzelwert, der keine Schlüssel hat</translation>
    </message>
    <message>
        <source>%1 is no entry of a list of %2, counted from 0</source>
        <translation>%1 ist kein Eintrag einer Liste von %2, ab 0 gezählt</translation>
    </message>
    <message>
        <source>must be PATH=VALUE, such as tool.teeth=3, not %1</source>
        <translation>muss PFAD=WERT sein, etwa tool.teeth=3, nicht %1</translation>
    </message>
    <message>
        <source>must be [low, high]</source>
        <translation>muss [von, bis] sein</translation>
    </message>
    <message>
        <source>%1 is no parameter, such as modes.0.frequency_hz</source>
        <translation>%1 ist kein Parameter wie modes.0.frequency_hz</translation>
    </message>
    <message>
        <source>%1 is from a newer Lobewise; this one reads format %2</source>
        <translation>%1 stammt von einem neueren Lobewise; dieses liest Format %2</translation>
    </message>
    <message>
        <source>must be %1, not %2</source>
        <translation>muss %1 sein, nicht %2</translation>
    </message>
    <message>
        <source>is no key of a project</source>
        <translation>ist kein Schlüssel eines Projekts</translation>
    </message>
    <message>
        <source>is no key of a project; is %1 meant?</source>
        <translation>ist kein Schlüssel eines Projekts; ist %1 gemeint?</translation>
    </message>
    <message>
        <source>The key %1 has no effect. Is %2 meant?</source>
        <translation>Der Schlüssel %1 hat keine Wirkung. Ist %2 gemeint?</translation>
    </message>
    <message>
        <source>The key %1 is kept, but has no effect.</source>
        <translation>Der Schlüssel %1 bleibt erhalten, hat aber keine Wirkung.</translation>
    </message>
    <message>
        <source>%1 is neither a value nor a prior such as 734 +- 83, 734 +- 10% or 600 .. 900</source>
        <translation>%1 ist weder ein Wert noch ein Prior wie 734 +- 83, 734 +- 10% oder 600 .. 900</translation>
    </message>
    <message>
        <source>%1 is neither a speed nor an ascending range first:last:step</source>
        <translation>%1 ist weder eine Drehzahl noch ein steigender Bereich erste:letzte:Schritt</translation>
    </message>
    <message>
        <source>gives more than %1 speeds</source>
        <translation>ergibt mehr als %1 Drehzahlen</translation>
    </message>
    <message>
        <source>The feed rate is not read, since the number of teeth is not known.</source>
        <translation>Die Vorschubgeschwindigkeit wird nicht gelesen, da die Zähnezahl unbekannt ist.</translation>
    </message>
    <message>
        <source>The cuts of %1 sheets are taken together: %2. If their set-ups differ, choose one.</source>
        <translation>Die Schnitte von %1 Blättern werden zusammengefasst: %2. Unterscheiden sich die Aufbauten, wählen Sie eines.</translation>
    </message>
    <message>
        <source>The table has a header but no cuts.</source>
        <translation>Die Tabelle hat eine Kopfzeile, aber keine Schnitte.</translation>
    </message>
    <message>
        <source>The table has no column for the body, so all modes are taken as the tool&apos;s.</source>
        <translation>Die Tabelle hat keine Spalte für den Körper, daher gelten alle Moden für das Werkzeug.</translation>
    </message>
    <message>
        <source>%1 is no column of this kind of table</source>
        <translation>%1 ist keine Spalte dieser Art von Tabelle</translation>
    </message>
    <message>
        <source>the unit of %1 is not one of %2</source>
        <translation>die Einheit von %1 ist keine von %2</translation>
    </message>
    <message>
        <source>no header found: a row must name the columns %1</source>
        <translation>keine Kopfzeile gefunden: Eine Zeile muss die Spalten %1 nennen</translation>
    </message>
    <message>
        <source>has %1 cells, but the header has %2. A cell that holds the separator needs quotes</source>
        <translation>hat %1 Zellen, die Kopfzeile aber %2. Eine Zelle mit dem Trennzeichen braucht Anführungszeichen</translation>
    </message>
    <message>
        <source>the table has only %1 columns</source>
        <translation>die Tabelle hat nur %1 Spalten</translation>
    </message>
    <message>
        <source>%1 and %2 both stand for %3; rename one</source>
        <translation>%1 und %2 stehen beide für %3; benennen Sie eine um</translation>
    </message>
    <message>
        <source>the header %1 has no column for %2</source>
        <translation>die Kopfzeile %1 hat keine Spalte für %2</translation>
    </message>
    <message>
        <source>%1 is not a number in one of %2</source>
        <translation>%1 ist keine Zahl in einer der Einheiten %2</translation>
    </message>
    <message>
        <source>%1 can mean %2 or %3; write one of these</source>
        <translation>%1 kann %2 oder %3 bedeuten; schreiben Sie eines davon</translation>
    </message>
    <message>
        <source>%1 needs a unit, in the cell or the header: one of %2</source>
        <translation>%1 braucht eine Einheit, in der Zelle oder der Kopfzeile: eine von %2</translation>
    </message>
    <message>
        <source>These columns are not read: %1.</source>
        <translation>Diese Spalten werden nicht gelesen: %1.</translation>
    </message>
    <message>
        <source>The column %1 names no unit, so it is read as %2.</source>
        <translation>Die Spalte %1 nennt keine Einheit und wird als %2 gelesen.</translation>
    </message>
    <message>
        <source>must be one of %1, not %2; or say what the codes mean, such as 0=stable,1=unstable</source>
        <translation>muss eines von %1 sein, nicht %2; oder geben Sie an, was die Codes bedeuten, etwa 0=stable,1=unstable</translation>
    </message>
    <message>
        <source>The codes are read by the table&apos;s legend: %1.</source>
        <translation>Die Codes werden nach der Legende der Tabelle gelesen: %1.</translation>
    </message>
    <message>
        <source>The columns of results disagree on %1 cuts. The worse result is taken.</source>
        <translation>Die Ergebnisspalten widersprechen sich bei %1 Schnitten. Es gilt das schlechtere Ergebnis.</translation>
    </message>
    <message>
        <source>has more than %1 cells</source>
        <translation>hat mehr als %1 Zellen</translation>
    </message>
    <message>
        <source>has too few samples</source>
        <translation>hat zu wenige Abtastwerte</translation>
    </message>
    <message>
        <source>is an archive but no xlsx workbook; save it as xlsx or CSV</source>
        <translation>ist ein Archiv, aber keine xlsx-Arbeitsmappe; speichern Sie als xlsx oder CSV</translation>
    </message>
    <message>
        <source>the workbook is damaged or cut short</source>
        <translation>die Arbeitsmappe ist beschädigt oder abgeschnitten</translation>
    </message>
    <message>
        <source>needs a number</source>
        <translation>braucht eine Zahl</translation>
    </message>
    <message>
        <source>must be a whole number, not %1</source>
        <translation>muss eine ganze Zahl sein, nicht %1</translation>
    </message>
    <message>
        <source>is being built by another process</source>
        <translation>wird gerade von einem anderen Prozess erstellt</translation>
    </message>
    <message>
        <source>%1 samples at %2 speeds are more than the %3 pairs that a library holds</source>
        <translation>%1 Stichproben bei %2 Drehzahlen sind mehr als die %3 Paare, die eine Bibliothek fasst</translation>
    </message>
    <message>
        <source>must ascend</source>
        <translation>muss aufsteigen</translation>
    </message>
    <message>
        <source>does not go with the process</source>
        <translation>passt nicht zum Verfahren</translation>
    </message>
    <message>
        <source>is not a Lobewise map library</source>
        <translation>ist keine Lobewise-Kartenbibliothek</translation>
    </message>
    <message>
        <source>has library format %1, from a newer Lobewise or damaged; this one reads format %2</source>
        <translation>hat Bibliotheksformat %1, von einem neueren Lobewise oder beschädigt; dieses liest Format %2</translation>
    </message>
    <message>
        <source>is damaged: its header fails its checksum</source>
        <translation>ist beschädigt: Die Prüfsumme des Dateikopfs stimmt nicht</translation>
    </message>
    <message>
        <source>is damaged or cut short: the maps from sample %1 on fail their checksum</source>
        <translation>ist beschädigt oder abgeschnitten: Ab Stichprobe %1 stimmt die Prüfsumme der Karten nicht</translation>
    </message>
    <message>
        <source>is not finished: it ends before sample %1. Run the build again</source>
        <translation>ist unfertig: Sie endet vor Stichprobe %1. Starten Sie die Erstellung erneut</translation>
    </message>
    <message>
        <source>is only one of %1 shards; merge them first</source>
        <translation>ist nur einer von %1 Teilen; führen Sie sie zuerst zusammen</translation>
    </message>
    <message>
        <source>missing: shard %1</source>
        <translation>fehlt: Teil %1</translation>
    </message>
    <message>
        <source>the shards do not make one library:
  %1</source>
        <translation>die Teile ergeben keine Bibliothek:
  %1</translation>
    </message>
    <message>
        <source>foreign: %1 differs from %2 in set-up, grid, speeds, solver or number of shards</source>
        <translation>fremd: %1 weicht von %2 in Aufbau, Gitter, Drehzahlen, Löser oder Zahl der Teile ab</translation>
    </message>
    <message>
        <source>repeated: shard %1/%2 is in both %3 and %4</source>
        <translation>doppelt: Teil %1/%2 steht in %3 und in %4</translation>
    </message>
    <message>
        <source>a uniform prior needs min and max</source>
        <translation>ein gleichverteilter Prior braucht min und max</translation>
    </message>
    <message>
        <source>must be above 0 for this distribution</source>
        <translation>muss für diese Verteilung über 0 liegen</translation>
    </message>
    <message>
        <source>must be above 0, not %1</source>
        <translation>muss über 0 liegen, nicht %1</translation>
    </message>
    <message>
        <source>must be below max (%1), not %2</source>
        <translation>muss unter max (%1) liegen, nicht %2</translation>
    </message>
    <message>
        <source>too little of this prior lies within its min and max and between %1 and %2</source>
        <translation>zu wenig dieses Priors liegt innerhalb von min und max und zwischen %1 und %2</translation>
    </message>
    <message>
        <source>give %1 with %2, or %3 with %4, but not both ways</source>
        <translation>geben Sie %1 mit %2 oder %3 mit %4 an, aber nicht beides</translation>
    </message>
    <message>
        <source>is missing: give %1 with %2, or %3 with %4</source>
        <translation>fehlt: Geben Sie %1 mit %2 oder %3 mit %4 an</translation>
    </message>
    <message>
        <source>needs one value for each of the %1 teeth, not %2</source>
        <translation>braucht einen Wert für jeden der %1 Zähne, nicht %2</translation>
    </message>
    <message>
        <source>must add up to 360, not %1</source>
        <translation>muss zusammen 360 ergeben, nicht %1</translation>
    </message>
    <message>
        <source>%1 is wider than the tool (tool.diameter_mm is %2)</source>
        <translation>%1 ist breiter als das Werkzeug (tool.diameter_mm ist %2)</translation>
    </message>
    <message>
        <source>the low end (%1) must be below the high end (%2)</source>
        <translation>die untere Grenze (%1) muss unter der oberen (%2) liegen</translation>
    </message>
    <message>
        <source>times range.speed_points must be at most %1</source>
        <translation>mal range.speed_points darf höchstens %1 sein</translation>
    </message>
    <message>
        <source>give either shape, or stiffness_n_um with angle_deg</source>
        <translation>geben Sie entweder shape oder stiffness_n_um mit angle_deg an</translation>
    </message>
    <message>
        <source>needs at least one mode: a rigid machine would show every cut as stable</source>
        <translation>braucht mindestens eine Mode: Eine starre Maschine zeigte jeden Schnitt als stabil</translation>
    </message>
    <message>
        <source>must name two different values of this project</source>
        <translation>muss zwei verschiedene Werte dieses Projekts nennen</translation>
    </message>
    <message>
        <source>must be between %1 and %2, not %3</source>
        <translation>muss zwischen %1 und %2 liegen, nicht %3</translation>
    </message>
    <message>
        <source>holds %1 entries; the limit is %2</source>
        <translation>enthält %1 Einträge; die Grenze ist %2</translation>
    </message>
    <message>
        <source>gives a %1 of %2, which must be between %3 and %4</source>
        <translation>ergibt für %1 den Wert %2, der zwischen %3 und %4 liegen muss</translation>
    </message>
    <message>
        <source>this needs force coefficients and modes, and the project has none</source>
        <translation>das braucht Schnittkraftkoeffizienten und Moden, und das Projekt hat keine</translation>
    </message>
    <message>
        <source>this is for turning only</source>
        <translation>das gilt nur für das Drehen</translation>
    </message>
    <message>
        <source>Without a model, cuts of another width or direction teach nothing, so they are left out.</source>
        <translation>Ohne Modell lehren Schnitte anderer Breite oder Richtung nichts und werden ausgelassen.</translation>
    </message>
    <message>
        <source>The cuts at %1 rpm contradict each other: stable at %2, but chatter at %3. This learner cannot show a stable island.</source>
        <translation>Die Schnitte bei %1 U/min widersprechen sich: stabil bei %2, aber Rattern bei %3. Dieses Lernverfahren kann keine stabile Insel zeigen.</translation>
    </message>
    <message>
        <source>Safer: at most half the chance of chatter.</source>
        <translation>Sicherer: höchstens halbes Ratterrisiko.</translation>
    </message>
    <message>
        <source>The best at a clearly different speed.</source>
        <translation>Der beste bei deutlich anderer Drehzahl.</translation>
    </message>
    <message>
        <source>Teaches most about the machine.</source>
        <translation>Lehrt am meisten über die Maschine.</translation>
    </message>
    <message>
        <source>Expected to raise the removal rate most.</source>
        <translation>Steigert das Zeitspanvolumen voraussichtlich am meisten.</translation>
    </message>
    <message>
        <source>Settles most of the map.</source>
        <translation>Klärt den größten Teil der Karte.</translation>
    </message>
    <message>
        <source>%1 has no mode in this project, so it cannot vibrate; choose another</source>
        <translation>%1 hat in diesem Projekt keine Mode und kann nicht schwingen; wählen Sie ein anderes Signal</translation>
    </message>
    <message>
        <source>This cut is stable even with no process damping, so its velocity tells nothing about it. Measure a cut that chatters.</source>
        <translation>Dieser Schnitt ist auch ohne Prozessdämpfung stabil, daher sagt seine Schwinggeschwindigkeit nichts über sie. Messen Sie einen ratternden Schnitt.</translation>
    </message>
    <message>
        <source>This velocity is that of a stable cut, which any damping above %1 N/m gives. So the cut tells nothing but that bound; measure one that chatters harder.</source>
        <translation>Diese Schwinggeschwindigkeit gehört zu einem stabilen Schnitt, wie ihn jede Dämpfung über %1 N/m ergibt. Er liefert nur diese Schranke; messen Sie einen stärker ratternden.</translation>
    </message>
    <message>
        <source>No process damping gives %1 mm/s: without any, the model gives %2 mm/s. Check the signal, its unit, the modes and the force coefficients.</source>
        <translation>Keine Prozessdämpfung ergibt %1 mm/s: Ganz ohne liefert das Modell %2 mm/s. Prüfen Sie Signal, Einheit, Moden und Schnittkraftkoeffizienten.</translation>
    </message>
    <message>
        <source>The velocity of this cut hardly depends on the process damping, so it tells little. Try the proposed cut.</source>
        <translation>Die Schwinggeschwindigkeit dieses Schnitts hängt kaum von der Prozessdämpfung ab und sagt wenig. Versuchen Sie den vorgeschlagenen Schnitt.</translation>
    </message>
    <message>
        <source>lasts %1 s, which is less than three revolutions</source>
        <translation>dauert %1 s, also weniger als drei Umdrehungen</translation>
    </message>
    <message>
        <source>is silent</source>
        <translation>ist stumm</translation>
    </message>
    <message>
        <source>The record has too few samples a second to catch the peaks of a vibration at %1 Hz.</source>
        <translation>Das Signal hat zu wenige Abtastwerte je Sekunde, um die Spitzen einer Schwingung bei %1 Hz zu erfassen.</translation>
    </message>
    <message>
        <source>without a model there are no values to carry over</source>
        <translation>ohne Modell gibt es keine Werte zu übernehmen</translation>
    </message>
    <message>
        <source>nothing carries over between milling and turning</source>
        <translation>zwischen Fräsen und Drehen lässt sich nichts übernehmen</translation>
    </message>
    <message>
        <source>Some cuts are in both projects, and now count twice. Switch them off in the new one.</source>
        <translation>Einige Schnitte stehen in beiden Projekten und zählen nun doppelt. Schalten Sie sie im neuen aus.</translation>
    </message>
    <message>
        <source>The two tools differ, and another tool has other modes.</source>
        <translation>Die beiden Werkzeuge unterscheiden sich, und ein anderes Werkzeug hat andere Moden.</translation>
    </message>
    <message>
        <source>With only one such cut, its result, speed or depth may be logged wrongly. Repeat it.</source>
        <translation>Bei nur einem solchen Schnitt sind vielleicht Ergebnis, Drehzahl oder Tiefe falsch erfasst. Wiederholen Sie ihn.</translation>
    </message>
    <message>
        <source>Likely cause: the machine is weaker than the model. A mode may be missing, a clamp loose or the tool worn.</source>
        <translation>Wahrscheinliche Ursache: Die Maschine ist nachgiebiger als das Modell. Vielleicht fehlt eine Mode, eine Spannung ist locker oder das Werkzeug verschlissen.</translation>
    </message>
    <message>
        <source>Likely cause: the lobes lie at other speeds. A natural frequency may be outside its prior, or a mode missing.</source>
        <translation>Wahrscheinliche Ursache: Die Rattersäcke liegen bei anderen Drehzahlen. Vielleicht liegt eine Eigenfrequenz außerhalb ihres Priors oder eine Mode fehlt.</translation>
    </message>
    <message>
        <source>Likely cause: process damping, since these are slow cuts. Give it a prior, or a wider one.</source>
        <translation>Wahrscheinliche Ursache: Prozessdämpfung, da es langsame Schnitte sind. Geben Sie ihr einen Prior oder einen breiteren.</translation>
    </message>
    <message>
        <source>Likely cause: the machine is better damped or stiffer than the priors allow, or cuts with less force.</source>
        <translation>Wahrscheinliche Ursache: Die Maschine ist besser gedämpft oder steifer, als die Priors erlauben, oder die Schnittkraft ist kleiner.</translation>
    </message>
    <message>
        <source>The same cut is logged as both stable and chatter (%1). Check the log, or switch one off.</source>
        <translation>Derselbe Schnitt ist als stabil und als Rattern erfasst (%1). Prüfen Sie das Protokoll oder schalten Sie einen aus.</translation>
    </message>
    <message>
        <source>The physics model says stable where the tool chattered (%1). Take care near them.</source>
        <translation>Das physikalische Modell sagt stabil, wo das Werkzeug ratterte (%1). Vorsicht in deren Nähe.</translation>
    </message>
    <message>
        <source>The physics model says chatter where the cut was stable (%1).</source>
        <translation>Das physikalische Modell sagt Rattern, wo der Schnitt stabil war (%1).</translation>
    </message>
    <message>
        <source>The chatter frequency is far from every mode (%1). A mode is probably missing.</source>
        <translation>Die Ratterfrequenz liegt fern von jeder Mode (%1). Wahrscheinlich fehlt eine Mode.</translation>
    </message>
    <message>
        <source>The cuts contradict the prior of %1: they put it at %2, outside its central 99 %. Check it, or widen it.</source>
        <translation>Die Schnitte widersprechen dem Prior von %1: Sie ergeben %2, außerhalb seiner mittleren 99&#xa0;%. Prüfen oder verbreitern Sie ihn.</translation>
    </message>
    <message>
        <source>these forces give no coefficients above 0. Check x and y, the direction and the radial depth</source>
        <translation>diese Kräfte ergeben keine Koeffizienten über 0. Prüfen Sie x und y, die Richtung und die Eingriffsbreite</translation>
    </message>
    <message>
        <source>The sign of %1 was turned, to give the force on the tool.</source>
        <translation>Das Vorzeichen von %1 wurde umgekehrt, um die Kraft auf das Werkzeug zu erhalten.</translation>
    </message>
    <message>
        <source>At this radial depth, other signs of the forces would fit too. Check the axes, or measure in a slot.</source>
        <translation>Bei dieser Eingriffsbreite passten auch andere Vorzeichen der Kräfte. Prüfen Sie die Achsen oder messen Sie in der Vollnut.</translation>
    </message>
    <message>
        <source>needs at least three different feeds</source>
        <translation>braucht mindestens drei verschiedene Vorschübe</translation>
    </message>
    <message>
        <source>The forces do not lie on straight lines. A cut may have chattered, or the dynamometer drifted.</source>
        <translation>Die Kräfte liegen nicht auf Geraden. Vielleicht ratterte ein Schnitt oder die Kraftmessplattform driftete.</translation>
    </message>
    <message>
        <source>No value has a prior, so cuts teach nothing about the machine itself. Give the values that are in doubt an uncertainty.</source>
        <translation>Kein Wert hat einen Prior, daher lehren Schnitte nichts über die Maschine selbst. Geben Sie zweifelhaften Werten eine Unsicherheit.</translation>
    </message>
    <message>
        <source>None: the map is learned without a model, from a prior that falls evenly with depth.</source>
        <translation>Keiner: Die Karte wird ohne Modell gelernt, aus einem Prior, der gleichmäßig mit der Tiefe fällt.</translation>
    </message>
    <message>
        <source>At some speeds the cut already chatters at %1, the bottom of the range, so the limit lies below it.</source>
        <translation>Bei manchen Drehzahlen rattert der Schnitt schon bei %1, dem unteren Ende des Bereichs; die Grenze liegt also darunter.</translation>
    </message>
    <message>
        <source>the two FRFs have no frequencies in common</source>
        <translation>die beiden Frequenzgänge haben keine gemeinsamen Frequenzen</translation>
    </message>
    <message>
        <source>Zero-order, from the measured FRF between %1 and %2 Hz.</source>
        <translation>Nullte Ordnung, aus dem gemessenen Frequenzgang zwischen %1 und %2 Hz.</translation>
    </message>
    <message>
        <source>the drop-off and residual likelihoods and separated learning go with the physics learner only</source>
        <translation>Abfall- und Residuen-Likelihood sowie getrenntes Lernen gehen nur mit dem physikalischen Lernverfahren</translation>
    </message>
    <message>
        <source>the model-free learner has no parameters</source>
        <translation>das modellfreie Lernverfahren hat keine Parameter</translation>
    </message>
    <message>
        <source>the residual likelihood is for turning only</source>
        <translation>die Residuen-Likelihood gilt nur für das Drehen</translation>
    </message>
    <message>
        <source>leaves out the poles, which the residual likelihood needs</source>
        <translation>lässt die Pole weg, die die Residuen-Likelihood braucht</translation>
    </message>
    <message>
        <source>the library was built with %1</source>
        <translation>die Bibliothek wurde mit %1 erstellt</translation>
    </message>
    <message>
        <source>The full discretization is left out: at this speed it needs %1 steps or more.</source>
        <translation>Die Volldiskretisierung entfällt: Bei dieser Drehzahl braucht sie mindestens %1 Schritte.</translation>
    </message>
    <message>
        <source>The chains have not converged (R-hat %1, %2 effective samples). Use more samples, or the SMC sampler.</source>
        <translation>Die Ketten sind nicht konvergiert (R-Dach %1, %2 effektive Stichproben). Nehmen Sie mehr Stichproben oder SMC.</translation>
    </message>
    <message>
        <source>The cuts lie so far from the priors that the sampler did not settle. Widen the priors, or use the robust likelihood.</source>
        <translation>Die Schnitte liegen so weit von den Priors, dass die Stichproben nicht zur Ruhe kamen. Verbreitern Sie die Priors oder nehmen Sie die robuste Likelihood.</translation>
    </message>
    <message>
        <source>The posterior of %1 piles up at the edge of the grid, so the true value may lie beyond it. Widen its prior.</source>
        <translation>Der Posterior von %1 häuft sich am Rand des Gitters; der wahre Wert kann jenseits liegen. Verbreitern Sie den Prior.</translation>
    </message>
    <message>
        <source>The grid is too coarse for these cuts: nearly all weight lies on a few samples, so the map looks surer than it is.</source>
        <translation>Das Gitter ist für diese Schnitte zu grob: Fast alles Gewicht liegt auf wenigen Stichproben, die Karte wirkt sicherer, als sie ist.</translation>
    </message>
    <message>
        <source>The residual likelihood allows for no error of the model, so its limits look surer than they are, and can be too high.</source>
        <translation>Die Residuen-Likelihood lässt keinen Modellfehler zu; ihre Grenzen wirken sicherer, als sie sind, und können zu hoch liegen.</translation>
    </message>
    <message>
        <source>No machine within the priors explains all cuts. Widen the priors, or use the robust likelihood.</source>
        <translation>Keine Maschine innerhalb der Priors erklärt alle Schnitte. Verbreitern Sie die Priors oder nehmen Sie die robuste Likelihood.</translation>
    </message>
    <message>
        <source>The rehearsal starts from the priors, without the cuts of the project.</source>
        <translation>Der Probelauf beginnt bei den Priors, ohne die Schnitte des Projekts.</translation>
    </message>
    <message>
        <source>On some machines the rehearsal was cut off after %1 cuts.</source>
        <translation>Auf einigen Maschinen wurde der Probelauf nach %1 Schnitten abgebrochen.</translation>
    </message>
    <message>
        <source>needs a prior for separated learning</source>
        <translation>braucht für getrenntes Lernen einen Prior</translation>
    </message>
    <message>
        <source>Separated learning needs cuts both above and below %1 rpm; one stage had none.</source>
        <translation>Getrenntes Lernen braucht Schnitte über und unter %1 U/min; eine Stufe hatte keine.</translation>
    </message>
    <message>
        <source>No mode both feels the force and moves in the feed direction, so every cut shows as stable. Check the shapes and angles.</source>
        <translation>Keine Mode wird von der Kraft angeregt und bewegt sich zugleich in Vorschubrichtung, daher erscheint jeder Schnitt stabil. Prüfen Sie Eigenformen und Winkel.</translation>
    </message>
    <message>
        <source>The weakest mode has %1 N/um, stiffer than any machine. Was N/mm or N/m meant?</source>
        <translation>Die nachgiebigste Mode hat %1 N/um, steifer als jede Maschine. War N/mm oder N/m gemeint?</translation>
    </message>
    <message>
        <source>A damping ratio of %1 is %2 %, far above what machines have. Was %1 % meant?</source>
        <translation>Ein Dämpfungsgrad von %1 sind %2&#xa0;%, weit mehr als bei Maschinen. Waren %1&#xa0;% gemeint?</translation>
    </message>
    <message>
        <source>A tangential cutting coefficient of %1 N/mm2 is softer than wood. Was GPa meant?</source>
        <translation>Ein tangentialer Schnittkraftkoeffizient von %1 N/mm2 ist weicher als Holz. War GPa gemeint?</translation>
    </message>
    <message>
        <source>The vibration grows without bound, so there is no steady state. The figures are those of its last periods.</source>
        <translation>Die Schwingung wächst unbegrenzt, es gibt keinen eingeschwungenen Zustand. Die Werte stammen aus den letzten Perioden.</translation>
    </message>
    <message>
        <source>the model-free learner knows only the width that was tested</source>
        <translation>das modellfreie Lernverfahren kennt nur die erprobte Breite</translation>
    </message>
    <message>
        <source>The sign of the FRF was turned, since as stored it has negative damping. The sensor probably pointed against the hammer.</source>
        <translation>Das Vorzeichen des Frequenzgangs wurde umgekehrt, da er sonst negative Dämpfung hätte. Der Sensor zeigte wohl gegen den Hammer.</translation>
    </message>
    <message>
        <source>has real values only, and modes need the phase too</source>
        <translation>hat nur reelle Werte, Moden brauchen aber auch die Phase</translation>
    </message>
    <message>
        <source>the file does not say its unit; give one, such as m/N or g/N</source>
        <translation>die Datei nennt keine Einheit; geben Sie eine an, etwa m/N oder g/N</translation>
    </message>
    <message>
        <source>The file does not say its unit. By the size of its values it is read as m/N.</source>
        <translation>Die Datei nennt keine Einheit. Nach der Größe der Werte wird sie als m/N gelesen.</translation>
    </message>
    <message>
        <source>The file does not say its units, so they are taken as metres, seconds and newtons. If it is in g, say so: the stiffness would be a tenth.</source>
        <translation>Die Datei nennt keine Einheiten, daher gelten Meter, Sekunden und Newton. Ist sie in g, geben Sie das an: Die Steifigkeit wäre ein Zehntel.</translation>
    </message>
    <message>
        <source>has too few points to show a mode</source>
        <translation>hat zu wenige Punkte, um eine Mode zu zeigen</translation>
    </message>
    <message>
        <source>the records differ in their sample rate or their units</source>
        <translation>die Messungen unterscheiden sich in Abtastrate oder Einheiten</translation>
    </message>
    <message>
        <source>holds no whole hit of a hammer</source>
        <translation>enthält keinen ganzen Hammerschlag</translation>
    </message>
    <message>
        <source>Hit %1 is a double hit, %2 ms apart, and is left out.</source>
        <translation>Schlag %1 ist ein Doppelschlag im Abstand von %2 ms und wird ausgelassen.</translation>
    </message>
    <message>
        <source>Hit %1 is a double hit, %2 ms apart, which puts ripples into the FRF. Tap again.</source>
        <translation>Schlag %1 ist ein Doppelschlag im Abstand von %2 ms, was den Frequenzgang wellig macht. Schlagen Sie erneut an.</translation>
    </message>
    <message>
        <source>One hit gives no coherence. Average three or more.</source>
        <translation>Ein einzelner Schlag liefert keine Kohärenz. Mitteln Sie drei oder mehr.</translation>
    </message>
    <message>
        <source>The spindle sounds like %1 rpm, not %2. Check the speed, the number of teeth and the sample rate.</source>
        <translation>Die Spindel klingt nach %1 U/min, nicht %2. Prüfen Sie Drehzahl, Zähnezahl und Abtastrate.</translation>
    </message>
    <message>
        <source>The teeth are not heard near %1 rpm. Check the speed, and record the entry into the cut too.</source>
        <translation>Die Zähne sind nahe %1 U/min nicht zu hören. Prüfen Sie die Drehzahl und nehmen Sie auch den Eintritt ins Material auf.</translation>
    </message>
    <message>
        <source>No entry into the cut is heard. Make sure that the tool was cutting.</source>
        <translation>Kein Eintritt ins Material zu hören. Stellen Sie sicher, dass das Werkzeug im Eingriff war.</translation>
    </message>
    <message>
        <source>must be after %1</source>
        <translation>muss nach %1 liegen</translation>
    </message>
    <message>
        <source>the metric needs a displacement, with its unit in the file or in %1</source>
        <translation>die Kennzahl braucht einen Weg, mit Einheit in der Datei oder in %1</translation>
    </message>
    <message>
        <source>The recording is too short: at this speed it needs %1 s.</source>
        <translation>Die Aufnahme ist zu kurz: Bei dieser Drehzahl braucht sie %1 s.</translation>
    </message>
    <message>
        <source>The recording is silent.</source>
        <translation>Die Aufnahme ist stumm.</translation>
    </message>
    <message>
        <source>At %1 samples a second, the recording cannot hold the tooth frequency.</source>
        <translation>Mit %1 Abtastwerten je Sekunde kann die Aufnahme die Zahneingriffsfrequenz nicht enthalten.</translation>
    </message>
    <message>
        <source>The recording is clipped. Lower the gain, or move the microphone away.</source>
        <translation>Die Aufnahme ist übersteuert. Senken Sie den Pegel oder entfernen Sie das Mikrofon weiter.</translation>
    </message>
    <message>
        <source>%1 Hz is outside the sound part of the FRF</source>
        <translation>%1 Hz liegt außerhalb des brauchbaren Teils des Frequenzgangs</translation>
    </message>
    <message>
        <source>the FRF is sound only from %1 to %2 Hz</source>
        <translation>der Frequenzgang ist nur von %1 bis %2 Hz brauchbar</translation>
    </message>
    <message>
        <source>A flexible mode at %1 Hz lies outside the band, and is left out.</source>
        <translation>Eine nachgiebige Mode bei %1 Hz liegt außerhalb des Bandes und wird ausgelassen.</translation>
    </message>
    <message>
        <source>shows no mode between %1 and %2 Hz. It must be measured where the hammer strikes; or pick the peaks yourself</source>
        <translation>zeigt keine Mode zwischen %1 und %2 Hz. Gemessen werden muss dort, wo der Hammer trifft; oder wählen Sie die Spitzen selbst</translation>
    </message>
    <message>
        <source>The modes miss the measurement by %1 %. It may be no driving point, or need more peaks.</source>
        <translation>Die Moden verfehlen die Messung um %1&#xa0;%. Vielleicht wurde nicht am Anregungspunkt gemessen, oder es fehlen Spitzen.</translation>
    </message>
    <message>
        <source>shows no vibration of the machine beside the spindle&apos;s harmonics</source>
        <translation>zeigt neben den Harmonischen der Spindel keine Schwingung der Maschine</translation>
    </message>
    <message>
        <source>The recording is too short to show the pole&apos;s scatter. Ten seconds are good.</source>
        <translation>Die Aufnahme ist zu kurz, um die Streuung des Pols zu zeigen. Zehn Sekunden sind gut.</translation>
    </message>
    <message>
        <source>is chattering at %1 Hz, so it has no damped pole. Log the cut as chatter</source>
        <translation>rattert bei %1 Hz und hat daher keinen gedämpften Pol. Erfassen Sie den Schnitt als Rattern</translation>
    </message>
    <message>
        <source>must ascend, and start below half the sample rate, %1 Hz</source>
        <translation>muss aufsteigen und unter der halben Abtastrate, %1 Hz, beginnen</translation>
    </message>
    <message>
        <source>is too short: at this speed it needs %1 s of steady cutting</source>
        <translation>ist zu kurz: Bei dieser Drehzahl braucht es %1 s gleichmäßigen Schnitt</translation>
    </message>
    <message>
        <source>is clipped, which changes the damping. Record again with less gain</source>
        <translation>ist übersteuert, was die Dämpfung verfälscht. Nehmen Sie mit weniger Pegel neu auf</translation>
    </message>
    <message>
        <source>The pole lies on a harmonic of the spindle, and may be that harmonic. Change the speed a little.</source>
        <translation>Der Pol liegt auf einer Harmonischen der Spindel und ist vielleicht diese. Ändern Sie die Drehzahl ein wenig.</translation>
    </message>
    <message>
        <source>%1 rpm is too slow for the Floquet solver with modes this fast; raise the speed or use the zero-order solver</source>
        <translation>%1 U/min ist für den Floquet-Löser bei so hohen Moden zu langsam; erhöhen Sie die Drehzahl oder nehmen Sie die nullte Ordnung</translation>
    </message>
    <message>
        <source>the time-domain solver is for milling only</source>
        <translation>der Zeitbereichslöser gilt nur für das Fräsen</translation>
    </message>
    <message>
        <source>The exact characteristic equation of turning.</source>
        <translation>Die exakte charakteristische Gleichung des Drehens.</translation>
    </message>
    <message>
        <source>the exact solver is for turning only</source>
        <translation>der exakte Löser gilt nur für das Drehen</translation>
    </message>
    <message>
        <source>Time-domain, as asked.</source>
        <translation>Zeitbereich, wie gewählt.</translation>
    </message>
    <message>
        <source>This solver does not see runout, which can move the limit either way; the time-domain solver does.</source>
        <translation>Dieser Löser sieht keinen Rundlauffehler, der die Grenze in beide Richtungen verschieben kann; der Zeitbereichslöser sieht ihn.</translation>
    </message>
    <message>
        <source>Floquet, as asked.</source>
        <translation>Floquet, wie gewählt.</translation>
    </message>
    <message>
        <source>Zero-order, as asked.</source>
        <translation>Nullte Ordnung, wie gewählt.</translation>
    </message>
    <message>
        <source>Zero-order averages the uneven pitch and misses flip lobes, so it can call a chattering cut stable.</source>
        <translation>Die nullte Ordnung mittelt die ungleiche Teilung und übersieht Flip-Rattern; sie kann einen ratternden Schnitt stabil nennen.</translation>
    </message>
    <message>
        <source>Zero-order misses flip lobes, so it can call a chattering cut stable.</source>
        <translation>Die nullte Ordnung übersieht Flip-Rattern; sie kann einen ratternden Schnitt stabil nennen.</translation>
    </message>
    <message>
        <source>Floquet, and zero-order below %1 rpm, where Floquet is slow and the two agreed at five speeds.</source>
        <translation>Floquet, und nullte Ordnung unter %1 U/min, wo Floquet langsam ist und beide bei fünf Drehzahlen übereinstimmten.</translation>
    </message>
    <message>
        <source>Floquet, because with the values as entered zero-order would allow %1 at %2 rpm, where chatter starts at %3.</source>
        <translation>Floquet, denn mit den eingegebenen Werten erlaubte die nullte Ordnung %1 bei %2 U/min, wo Rattern bei %3 beginnt.</translation>
    </message>
    <message>
        <source>Floquet, because it also sees flip lobes, helix and uneven pitch.</source>
        <translation>Floquet, denn er sieht auch Flip-Rattern, Drall und ungleiche Teilung.</translation>
    </message>
    <message>
        <source>%1 rpm is too slow for the time-domain solver to follow these modes; use zero-order</source>
        <translation>%1 U/min ist zu langsam, als dass der Zeitbereichslöser diesen Moden folgen könnte; nehmen Sie die nullte Ordnung</translation>
    </message>
    <message>
        <source>To add cuts, copy them with a header that names the speed, the depth and the result.</source>
        <translation>Um Schnitte hinzuzufügen, kopieren Sie sie mit einer Kopfzeile, die Drehzahl, Tiefe und Ergebnis nennt.</translation>
    </message>
    <message>
        <source>The project has no model. Add one from the Edit menu.</source>
        <translation>Das Projekt hat kein Modell. Fügen Sie im Menü Bearbeiten eines hinzu.</translation>
    </message>
    <message>
        <source>for a new pole, type its frequency and its damping ratio, such as 2473; 0.0012</source>
        <translation>geben Sie für einen neuen Pol Frequenz und Dämpfungsgrad ein, etwa 2473; 0,0012</translation>
    </message>
    <message>
        <source>The clipboard holds no text.</source>
        <translation>Die Zwischenablage enthält keinen Text.</translation>
    </message>
    <message>
        <source>The pasted cells reach past the last column. Start further left, or copy them with their header.</source>
        <translation>Die eingefügten Zellen reichen über die letzte Spalte hinaus. Beginnen Sie weiter links oder kopieren Sie sie mit Kopfzeile.</translation>
    </message>
    <message>
        <source>The printer does not take the pages.</source>
        <translation>Der Drucker nimmt die Seiten nicht an.</translation>
    </message>
    <message>
        <source>This is another job: its copy has the cuts switched off, and no tap test of another tool. If it only corrects the job, give --keep-cuts.</source>
        <translation>Das ist ein anderer Auftrag: In der Kopie sind die Schnitte ausgeschaltet, und der Klopftest eines anderen Werkzeugs fehlt. Ist es nur eine Korrektur, geben Sie --keep-cuts an.</translation>
    </message>
    <message>
        <source>must be RPM:MM[:WIDTH[:up|down[:FEED]]], such as 4500:6, not %1</source>
        <translation>muss RPM:MM[:BREITE[:up|down[:VORSCHUB]]] sein, etwa 4500:6, nicht %1</translation>
    </message>
    <message>
        <source>The table lacks surface speeds or a chip load for %1, so those of %2 stand in. Check them.</source>
        <translation>Der Tabelle fehlen Schnittgeschwindigkeiten oder der Zahnvorschub für %1, daher gelten die von %2. Prüfen Sie sie.</translation>
    </message>
    <message>
        <source>%1 is more than the stick-out of %2, so the holder would grip the flutes. Measure both from the tip.</source>
        <translation>%1 ist mehr als die Auskraglänge von %2, das Futter würde also die Schneiden spannen. Messen Sie beides ab der Spitze.</translation>
    </message>
    <message>
        <source>A cut of %1 was stable at this speed.</source>
        <translation>Ein Schnitt von %1 war bei dieser Drehzahl stabil.</translation>
    </message>
    <message>
        <source>May need more power than the machine has (%1).</source>
        <translation>Braucht womöglich mehr Leistung, als die Maschine hat (%1).</translation>
    </message>
    <message>
        <source>May need more torque than the spindle has (%1).</source>
        <translation>Braucht womöglich mehr Drehmoment, als die Spindel hat (%1).</translation>
    </message>
    <message>
        <source>Deeper than the flutes are long (%1).</source>
        <translation>Tiefer, als die Schneiden lang sind (%1).</translation>
    </message>
    <message>
        <source>May bend the tool enough to break it (%1).</source>
        <translation>Kann das Werkzeug bis zum Bruch biegen (%1).</translation>
    </message>
    <message>
        <source>May deflect the tool more than is allowed (%1).</source>
        <translation>Kann das Werkzeug mehr als erlaubt abdrängen (%1).</translation>
    </message>
    <message>
        <source>Above the highest surface speed (%1).</source>
        <translation>Über der höchsten Schnittgeschwindigkeit (%1).</translation>
    </message>
    <message>
        <source>The range of depths ends before chatter begins. Raise it to find more.</source>
        <translation>Der Tiefenbereich endet, bevor Rattern beginnt. Erhöhen Sie ihn, um mehr zu finden.</translation>
    </message>
    <message>
        <source>The cuts do not follow the physics, so Lobewise now goes by them alone. Check the number of teeth, uneven pitch and the clamping, and that all cuts had the same set-up.</source>
        <translation>Die Schnitte folgen der Physik nicht, daher richtet sich Lobewise nur noch nach ihnen. Prüfen Sie Zähnezahl, ungleiche Teilung und Spannung, und ob alle Schnitte denselben Aufbau hatten.</translation>
    </message>
    <message>
        <source>The cuts go about %1 times deeper than the physics allows, so Lobewise now goes by them. Check the stick-out, the material and the units of the depths.</source>
        <translation>Die Schnitte gehen etwa %1-mal tiefer, als die Physik erlaubt, daher richtet sich Lobewise nun nach ihnen. Prüfen Sie Auskraglänge, Werkstoff und die Einheit der Tiefen.</translation>
    </message>
    <message>
        <source>Chatter starts about %1 times shallower than the physics says, so Lobewise now goes by the cuts. Check the clamping of part and tool, the stick-out and the material.</source>
        <translation>Rattern beginnt etwa %1-mal flacher, als die Physik sagt, daher richtet sich Lobewise nun nach den Schnitten. Prüfen Sie die Spannung von Teil und Werkzeug, Auskraglänge und Werkstoff.</translation>
    </message>
    <message>
        <source>Not all limits can be kept: they need force coefficients, the tool&apos;s stress needs a job, and turning needs the diameter and the feed.</source>
        <translation>Nicht alle Grenzen lassen sich einhalten: Sie brauchen Schnittkraftkoeffizienten, die Werkzeugspannung einen Auftrag, und Drehen den Durchmesser und den Vorschub.</translation>
    </message>
    <message>
        <source>The model is not used yet: it lacks modes. Estimate the tool&apos;s, or read a tap test.</source>
        <translation>Das Modell wird noch nicht benutzt: Es fehlen Moden. Schätzen Sie die des Werkzeugs, oder lesen Sie einen Klopftest ein.</translation>
    </message>
    <message>
        <source>The model is not used yet: it lacks force coefficients. Choose a material.</source>
        <translation>Das Modell wird noch nicht benutzt: Es fehlen Schnittkraftkoeffizienten. Wählen Sie einen Werkstoff.</translation>
    </message>
    <message>
        <source>The machine is slow for %1, which wants %2 rpm or more with this tool. Watch for a built-up edge.</source>
        <translation>Die Maschine ist langsam für %1: Mit diesem Werkzeug sind %2 U/min oder mehr üblich. Achten Sie auf Aufbauschneiden.</translation>
    </message>
    <message>
        <source>The pitch is uneven and its angles are not known. This result is for even pitch.</source>
        <translation>Die Teilung ist ungleich, und ihre Winkel sind unbekannt. Dieses Ergebnis gilt für gleiche Teilung.</translation>
    </message>
    <message>
        <source>is no part of a cut in this process</source>
        <translation>gehört bei diesem Verfahren nicht zu einem Schnitt</translation>
    </message>
    <message>
        <source>cannot stand in a file of arguments</source>
        <translation>darf nicht in einer Datei mit Argumenten stehen</translation>
    </message>
    <message>
        <source>The microphone stopped after %1 s, so the rest of the cut was not heard. Check its plug.</source>
        <translation>Das Mikrofon fiel nach %1 s aus, der Rest des Schnitts wurde nicht gehört. Prüfen Sie den Stecker.</translation>
    </message>
    <message>
        <source>keeps some of its data in another file, which is not read. Save it anew from MATLAB</source>
        <translation>hält einen Teil der Daten in einer anderen Datei, die nicht gelesen wird. Speichern Sie sie aus MATLAB neu</translation>
    </message>
    <message>
        <source>choose one from the list</source>
        <translation>wählen Sie eins aus der Liste</translation>
    </message>
    <message>
        <source>There is one named %1 already. Give this one another name.</source>
        <translation>Der Name %1 ist schon vergeben. Wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>The modes are still the placeholders of a blank project, and of no real machine. Replace them, or start a new job.</source>
        <translation>Die Moden sind noch die Platzhalter eines leeren Projekts und gehören zu keiner echten Maschine. Ersetzen Sie sie oder beginnen Sie einen neuen Auftrag.</translation>
    </message>
    <message>
        <source>This project holds placeholders, and not your tool. Start a new job.</source>
        <translation>Dieses Projekt enthält Platzhalter und nicht Ihr Werkzeug. Beginnen Sie einen neuen Auftrag.</translation>
    </message>
    <message>
        <source>is empty, and a band needs both ends. Fill it, or clear the other</source>
        <translation>ist leer, und ein Band braucht beide Enden. Füllen Sie es aus oder leeren Sie das andere</translation>
    </message>
    <message>
        <source>One cut surprised Lobewise. Check that it is logged as you ran it, or run it again.</source>
        <translation>Ein Schnitt hat Lobewise überrascht. Prüfen Sie, ob er so eingetragen ist, wie er lief, oder fahren Sie ihn noch einmal.</translation>
    </message>
    <message>
        <source>The set-up is weaker than it should be. Check the clamping, the holder and the edges of the tool.</source>
        <translation>Der Aufbau ist weicher, als er sein sollte. Prüfen Sie Spannung, Halter und Schneiden.</translation>
    </message>
    <message>
        <source>The same cut is logged as both stable and chatter (%1). Correct one, or strike it out.</source>
        <translation>Derselbe Schnitt ist als stabil und als Rattern eingetragen (%1). Korrigieren oder streichen Sie einen.</translation>
    </message>
    <message>
        <source>Chatter came where none was expected (%1). Take care near those speeds.</source>
        <translation>Es ratterte, wo es nicht zu erwarten war (%1). Vorsicht nahe diesen Drehzahlen.</translation>
    </message>
    <message>
        <source>It may be the part that chatters, and not the tool (%1). Check how it is held.</source>
        <translation>Vielleicht rattert das Werkstück und nicht das Werkzeug (%1). Prüfen Sie seine Spannung.</translation>
    </message>
    <message>
        <source>is too small a bore for a bar of %1</source>
        <translation>ist eine zu kleine Bohrung für eine Stange von %1</translation>
    </message>
    <message>
        <source>%1 has a unit that does not fit here</source>
        <translation>%1 hat eine Einheit, die hier nicht passt</translation>
    </message>
    <message>
        <source>this is a transfer FRF, from point %1 to point %2. If those lie opposite each other at the tip, choose it by its number</source>
        <translation>dies ist ein Transferfrequenzgang von Punkt %1 zu Punkt %2. Liegen sich beide an der Spitze gegenüber, wählen Sie ihn mit seiner Nummer</translation>
    </message>
    <message>
        <source>needs --result, since the verdict is %1</source>
        <translation>braucht --result, da das Urteil %1 lautet</translation>
    </message>
    <message>
        <source>has %1 feeds, for %2 cuts</source>
        <translation>hat %1 Vorschübe für %2 Schnitte</translation>
    </message>
    <message>
        <source>is needed, since no single tool of the library is the job&apos;s</source>
        <translation>wird benötigt, da kein einzelnes Werkzeug der Bibliothek das des Auftrags ist</translation>
    </message>
    <message>
        <source>no cut is left to try</source>
        <translation>es bleibt kein Schnitt zu versuchen</translation>
    </message>
    <message>
        <source>The program loads tool 1. If that is another tool, give --tool-number.</source>
        <translation>Das Programm wechselt Werkzeug 1 ein. Ist das ein anderes Werkzeug, geben Sie --tool-number an.</translation>
    </message>
    <message>
        <source>Further tests are not worth their cost.</source>
        <translation>Weitere Versuche lohnen ihren Aufwand nicht.</translation>
    </message>
    <message>
        <source>The library does not say what the tool is made of. It is taken for carbide.</source>
        <translation>Die Bibliothek nennt den Schneidstoff nicht. Es wird Hartmetall angenommen.</translation>
    </message>
    <message>
        <source>must be given, since the library has no value for %1</source>
        <translation>muss angegeben werden, da die Bibliothek für %1 keinen Wert hat</translation>
    </message>
    <message>
        <source>The curve %1 is taken for x, along the feed, and %2 for y.</source>
        <translation>Die Kurve %1 gilt für x, in Vorschubrichtung, und %2 für y.</translation>
    </message>
    <message>
        <source>Measure the stick-out. Then type it in, or tick that it is right.</source>
        <translation>Messen Sie die Auskraglänge. Geben Sie sie dann ein, oder haken Sie ab, dass sie stimmt.</translation>
    </message>
    <message>
        <source>No curve is used yet. Say where the one that you want was measured.</source>
        <translation>Noch wird keine Kurve verwendet. Geben Sie an, wo die gewünschte gemessen wurde.</translation>
    </message>
    <message>
        <source>The record begins in the cut, so its zero is taken on trust.</source>
        <translation>Die Aufzeichnung beginnt im Schnitt, daher wird ihr Nullpunkt ungeprüft übernommen.</translation>
    </message>
    <message>
        <source>Hit %1 is clipped by the range of the input, and is left out.</source>
        <translation>Schlag %1 übersteuert den Eingang und wird ausgelassen.</translation>
    </message>
    <message>
        <source>The force of hit %1 is clipped by the range of the input, so the stiffness comes out too low. Tap more lightly.</source>
        <translation>Die Kraft von Schlag %1 übersteuert den Eingang, daher fällt die Steifigkeit zu klein aus. Schlagen Sie leichter.</translation>
    </message>
    <message>
        <source>The response to hit %1 is clipped by the range of the input, so the stiffness comes out too high. Tap more lightly.</source>
        <translation>Die Antwort auf Schlag %1 übersteuert den Eingang, daher fällt die Steifigkeit zu groß aus. Schlagen Sie leichter.</translation>
    </message>
    <message>
        <source>is silent. Check the sensor and its cable</source>
        <translation>ist stumm. Prüfen Sie den Sensor und sein Kabel</translation>
    </message>
    <message>
        <source>The hits do not agree, so their average is wrong. Were they in one place and one direction?</source>
        <translation>Die Schläge stimmen nicht überein, daher ist ihr Mittel falsch. Erfolgten sie an einer Stelle und in einer Richtung?</translation>
    </message>
    <message>
        <source>The record ends while the response still rings, so the damping is in doubt. Record for longer.</source>
        <translation>Die Aufzeichnung endet, während die Antwort noch schwingt, daher ist die Dämpfung fraglich. Zeichnen Sie länger auf.</translation>
    </message>
    <message>
        <source>has several channels, and none is called %1 as the recording&apos;s is</source>
        <translation>hat mehrere Kanäle, und keiner heißt %1 wie der der Aufnahme</translation>
    </message>
    <message>
        <source>The reference sounds like chatter at %1 Hz, and is not used. If it was cut at another speed, give that speed.</source>
        <translation>Die Referenz klingt nach Rattern bei %1 Hz und wird nicht verwendet. Falls sie bei einer anderen Drehzahl entstand, geben Sie diese an.</translation>
    </message>
    <message>
        <source>The reference&apos;s channel is %1, and the recording&apos;s %2. They must be of one sensor.</source>
        <translation>Der Kanal der Referenz ist %1, der der Aufnahme %2. Beide müssen vom selben Sensor stammen.</translation>
    </message>
    <message>
        <source>The reference sounds marginal at %1 Hz. A lighter cut would be a safer one.</source>
        <translation>Die Referenz klingt bei %1 Hz grenzwertig. Ein leichterer Schnitt wäre sicherer.</translation>
    </message>
    <message>
        <source>The reference rings at %1 Hz, as a slow cut that chatters does too. Make sure that it was stable.</source>
        <translation>Die Referenz schwingt bei %1 Hz, wie es auch ein langsamer ratternder Schnitt tut. Stellen Sie sicher, dass sie stabil war.</translation>
    </message>
    <message>
        <source>No cut is heard in the reference. Make sure that the tool was cutting.</source>
        <translation>In der Referenz ist kein Schnitt zu hören. Stellen Sie sicher, dass das Werkzeug im Eingriff war.</translation>
    </message>
    <message>
        <source>The reference is clipped, so its level is in doubt. Record it again with less gain.</source>
        <translation>Die Referenz ist übersteuert, ihr Pegel also fraglich. Nehmen Sie sie mit weniger Verstärkung neu auf.</translation>
    </message>
    <message>
        <source>is in %1 and the recording in %2, so they are not of the same sensor</source>
        <translation>ist in %1 und die Aufnahme in %2, sie stammen also nicht vom selben Sensor</translation>
    </message>
    <message>
        <source>Only one of the recording and its reference has a unit. Both are taken to be in %1.</source>
        <translation>Von Aufnahme und Referenz hat nur eine eine Einheit. Beide werden in %1 angenommen.</translation>
    </message>
    <message>
        <source>The published rules take no notice of a reference.</source>
        <translation>Die veröffentlichten Regeln beachten keine Referenz.</translation>
    </message>
    <message>
        <source>Lobes from these modes are mostly %1 % shallower than those of the curve.</source>
        <translation>Die Grenzschnitttiefen dieser Moden sind meist %1 % kleiner als die der Kurve.</translation>
    </message>
    <message>
        <source>A stiffness of %1 N/µm is implausible for any tool or part. Check the units and the sensitivities.</source>
        <translation>Eine Steifigkeit von %1 N/µm ist für kein Werkzeug oder Werkstück plausibel. Prüfen Sie Einheiten und Empfindlichkeiten.</translation>
    </message>
    <message>
        <source>has a steady line at %1 Hz, which is no pole but the machine&apos;s own, or chatter. If the cut was stable, give a band without it</source>
        <translation>hat eine gleichbleibende Linie bei %1 Hz, die kein Pol ist, sondern von der Maschine oder vom Rattern stammt. Falls der Schnitt stabil war, geben Sie ein Band ohne sie an</translation>
    </message>
    <message>
        <source>has a row of sharp lines near %1 Hz, of which none dominates, so no pole is credible. A slow cut that chatters looks like this, and has none</source>
        <translation>hat nahe %1 Hz eine Reihe scharfer Linien, von denen keine überwiegt; daher ist kein Pol glaubwürdig. Ein langsamer ratternder Schnitt sieht so aus und hat keinen</translation>
    </message>
    <message>
        <source>has a line at %1 Hz that comes and goes, so no pole is credible. A cut that chatters has none; if it was stable, choose a steady part</source>
        <translation>hat eine Linie bei %1 Hz, die kommt und geht; daher ist kein Pol glaubwürdig. Ein ratternder Schnitt hat keinen; falls er stabil war, wählen Sie einen gleichmäßigen Abschnitt</translation>
    </message>
    <message>
        <source>shows no pole that stays put as the order grows. A cut that chatters has none; if it was stable, record for longer, or give the band</source>
        <translation>zeigt keinen Pol, der mit wachsender Ordnung stehen bleibt. Ein ratternder Schnitt hat keinen; falls er stabil war, nehmen Sie länger auf oder geben Sie das Band an</translation>
    </message>
    <message>
        <source>has poles at %1 and %2 Hz, and cannot show which is the less damped. Record for longer, cut deeper, or name the one to take</source>
        <translation>hat Pole bei %1 und %2 Hz und zeigt nicht, welcher schwächer gedämpft ist. Nehmen Sie länger auf, schneiden Sie tiefer oder nennen Sie den gewünschten</translation>
    </message>
    <message>
        <source>has a sharp line at %1 Hz, on a harmonic of the spindle, so no pole is credible. Change the speed a little</source>
        <translation>hat eine scharfe Linie bei %1 Hz auf einer Harmonischen der Spindel; daher ist kein Pol glaubwürdig. Ändern Sie die Drehzahl ein wenig</translation>
    </message>
    <message>
        <source>shows no pole that both of its halves agree on. A cut that chatters has none; if it was stable, record for longer</source>
        <translation>zeigt keinen Pol, in dem beide Hälften übereinstimmen. Ein ratternder Schnitt hat keinen; falls er stabil war, nehmen Sie länger auf</translation>
    </message>
    <message>
        <source>has a line at %1 Hz whose damping cannot be told from none. A cut that chatters has no pole; if it was stable, record for longer</source>
        <translation>hat eine Linie bei %1 Hz, deren Dämpfung von null nicht zu unterscheiden ist. Ein ratternder Schnitt hat keinen Pol; falls er stabil war, nehmen Sie länger auf</translation>
    </message>
    <message>
        <source>The two halves of the recording do not agree on this pole.</source>
        <translation>Die beiden Hälften der Aufnahme stimmen in diesem Pol nicht überein.</translation>
    </message>
    <message>
        <source>This is %1 dB louder than the reference, but not in new lines as chatter is. Check that the gain is the same, and that the reference was cutting.</source>
        <translation>Dies ist %1 dB lauter als die Referenz, aber nicht in neuen Linien wie beim Rattern. Prüfen Sie, ob die Verstärkung gleich ist und die Referenz im Eingriff war.</translation>
    </message>
    <message>
        <source>This is far quieter than the reference. Check that the tool was cutting, that the gain is the same, and that the reference did not chatter.</source>
        <translation>Dies ist viel leiser als die Referenz. Prüfen Sie, ob das Werkzeug im Eingriff war, die Verstärkung gleich ist und die Referenz nicht ratterte.</translation>
    </message>
    <message>
        <source>The reference holds nothing above %1 Hz, where this cut has a line. Record it at the same sample rate.</source>
        <translation>Die Referenz enthält nichts über %1 Hz, wo dieser Schnitt eine Linie hat. Nehmen Sie sie mit derselben Abtastrate auf.</translation>
    </message>
    <message>
        <source>A line at %1 Hz is far from the job&apos;s modes, and is taken for the machine&apos;s.</source>
        <translation>Eine Linie bei %1 Hz liegt fern von den Moden des Auftrags und wird der Maschine zugeschrieben.</translation>
    </message>
    <message>
        <source>Near %1 Hz the spindle&apos;s harmonics lie too close to tell chatter from them. A reference would settle it: a stable cut, recorded with the same sensor and gain.</source>
        <translation>Nahe %1 Hz liegen die Harmonischen der Spindel zu dicht, um Rattern von ihnen zu unterscheiden. Eine Referenz würde es klären: ein stabiler Schnitt, mit demselben Sensor und derselben Verstärkung aufgenommen.</translation>
    </message>
    <message>
        <source>A line at %1 Hz has no sidebands, so it may be the machine&apos;s own, or chatter. Record the entry into the cut too, or give a stable cut as a reference.</source>
        <translation>Eine Linie bei %1 Hz hat keine Seitenbänder und kann daher von der Maschine oder vom Rattern stammen. Nehmen Sie auch den Eintritt ins Material auf oder geben Sie einen stabilen Schnitt als Referenz an.</translation>
    </message>
    <message>
        <source>Too few lines of the spindle are heard to be sure of its speed, so chatter could pass for one of them. A stable cut as a reference would settle it.</source>
        <translation>Es sind zu wenige Linien der Spindel zu hören, um ihrer Drehzahl sicher zu sein; Rattern könnte also als eine davon gelten. Ein stabiler Schnitt als Referenz würde es klären.</translation>
    </message>
    <message>
        <source>The quieter part has a line at %1 Hz with sidebands, as chatter has. If the tool was cutting there too, record that part by itself.</source>
        <translation>Der leisere Teil hat eine Linie bei %1 Hz mit Seitenbändern, wie beim Rattern. Falls das Werkzeug auch dort im Eingriff war, nehmen Sie diesen Teil für sich auf.</translation>
    </message>
    <message>
        <source>A loud line, %1 Hz, is a multiple of the spindle&apos;s frequency. That is strong runout, or chatter locked to the spindle. A cut at a slightly different speed would settle it.</source>
        <translation>Eine laute Linie, %1 Hz, ist ein Vielfaches der Spindelfrequenz. Das ist starker Rundlauffehler oder auf die Spindel eingerastetes Rattern. Ein Schnitt mit etwas anderer Drehzahl würde es klären.</translation>
    </message>
    <message>
        <source>Another sound, such as a voice, is loud enough to hide chatter. Record the cut again in quiet, or choose a part without it.</source>
        <translation>Ein anderes Geräusch, etwa eine Stimme, ist laut genug, um Rattern zu verdecken. Nehmen Sie den Schnitt in Ruhe neu auf oder wählen Sie einen Abschnitt ohne es.</translation>
    </message>
    <message>
        <source>is a packed archive; unpack it first</source>
        <translation>ist ein gepacktes Archiv; entpacken Sie es zuerst</translation>
    </message>
    <message>
        <source>is in the format %1, which cannot be read. Export its numbers from the program that made it, as one of: %2</source>
        <translation>hat das Format %1, das nicht lesbar ist. Exportieren Sie die Zahlen aus dem erzeugenden Programm als eines von: %2</translation>
    </message>
    <message>
        <source>several channels could be the hammer&apos;s; choose one of %1</source>
        <translation>mehrere Kanäle könnten der des Hammers sein; wählen Sie einen von %1</translation>
    </message>
    <message>
        <source>choose the channel whose response is in the direction of the hit: %1</source>
        <translation>wählen Sie den Kanal, dessen Antwort in Schlagrichtung liegt: %1</translation>
    </message>
    <message>
        <source>The response is %2, which names the direction of the hit. Choose another with %1.</source>
        <translation>Die Antwort ist %2, da der Name die Schlagrichtung nennt. Eine andere wählen Sie mit %1.</translation>
    </message>
    <message>
        <source>The response is %2, which is by far the largest. Choose another with %1.</source>
        <translation>Die Antwort ist %2, da sie mit Abstand die größte ist. Eine andere wählen Sie mit %1.</translation>
    </message>
    <message>
        <source>%1 names another direction than %2. It is taken to lie along the hit; if it lies across, this is a cross FRF and the stiffness is far too high.</source>
        <translation>%1 nennt eine andere Richtung als %2. Der Kanal gilt als längs zum Schlag; liegt er quer, ist dies ein Kreuzfrequenzgang und die Steifigkeit viel zu groß.</translation>
    </message>
    <message>
        <source>The recorder did not close this file, so it is read to its end.</source>
        <translation>Das Aufnahmegerät hat diese Datei nicht abgeschlossen, daher wird sie bis zum Ende gelesen.</translation>
    </message>
    <message>
        <source>Parts of the file differ in their rate or their channels, and were converted to those of the first.</source>
        <translation>Teile der Datei haben eine andere Abtastrate oder andere Kanäle und wurden an den ersten angepasst.</translation>
    </message>
    <message>
        <source>The column %1 is read as rad/s.</source>
        <translation>Die Spalte %1 wird als rad/s gelesen.</translation>
    </message>
    <message>
        <source>A column that rises is taken for the frequencies, in Hz.</source>
        <translation>Eine steigende Spalte gilt als Frequenz in Hz.</translation>
    </message>
    <message>
        <source>has no column of frequencies that rise; numbers of rows will not do</source>
        <translation>hat keine Spalte steigender Frequenzen; Zeilennummern genügen nicht</translation>
    </message>
    <message>
        <source>the times have no unit that is known, and in seconds they would be only %1 samples a second; give the sample rate</source>
        <translation>die Zeiten haben keine bekannte Einheit, und in Sekunden wären es nur %1 Werte je Sekunde; geben Sie die Abtastrate an</translation>
    </message>
    <message>
        <source>A column that rises evenly is taken for the times, in seconds.</source>
        <translation>Eine gleichmäßig steigende Spalte gilt als Zeit in Sekunden.</translation>
    </message>
    <message>
        <source>The file states %1 samples a second, but its times give %2. Those count.</source>
        <translation>Die Datei nennt %1 Werte je Sekunde, ihre Zeiten ergeben aber %2. Diese gelten.</translation>
    </message>
    <message>
        <source>The step of time is rounded, and the file has no times. The rate is taken as %2 samples a second, and may be off by %3 %. If you know it, give %1.</source>
        <translation>Der Zeitschritt ist gerundet, und die Datei hat keine Zeiten. Als Rate gelten %2 Werte je Sekunde, was um %3 % abweichen kann. Falls bekannt, geben Sie %1 an.</translation>
    </message>
    <message>
        <source>give one for the force, and one for the channel of the response</source>
        <translation>geben Sie eine für die Kraft und eine für den Kanal der Antwort an</translation>
    </message>
    <message>
        <source>A sensitivity is not used, since its channel is not in volts.</source>
        <translation>Eine Empfindlichkeit wird nicht verwendet, da ihr Kanal nicht in Volt ist.</translation>
    </message>
    <message>
        <source>The hammer&apos;s channel does not say its unit, so it is read as N.</source>
        <translation>Der Kanal des Hammers nennt keine Einheit und wird als N gelesen.</translation>
    </message>
    <message>
        <source>The response does not say its unit, so it is read as %2. If it is in g, say so with %1: the stiffness would be a tenth.</source>
        <translation>Die Antwort nennt keine Einheit und wird als %2 gelesen. Ist sie in g, geben Sie das mit %1 an: Die Steifigkeit wäre ein Zehntel.</translation>
    </message>
    <message>
        <source>already gives the unit, so leave out %1</source>
        <translation>legt die Einheit schon fest; lassen Sie %1 weg</translation>
    </message>
    <message>
        <source>The file is in volts, and is read as %1. That is right only if the sensitivities are already in its numbers.</source>
        <translation>Die Datei ist in Volt und wird als %1 gelesen. Das stimmt nur, wenn die Empfindlichkeiten schon eingerechnet sind.</translation>
    </message>
    <message>
        <source>the file holds FRFs, so choose with %1</source>
        <translation>die Datei enthält Frequenzgänge; wählen Sie mit %1</translation>
    </message>
    <message>
        <source>a recording takes one sensitivity, or one unit</source>
        <translation>eine Aufnahme nimmt eine Empfindlichkeit oder eine Einheit</translation>
    </message>
    <message>
        <source>Of the curves, number %1 is the most flexible, and is used.</source>
        <translation>Von den Kurven ist Nummer %1 die nachgiebigste und wird verwendet.</translation>
    </message>
    <message>
        <source>Of %2 channels, %3 vibrates most and is used. Choose another with %1.</source>
        <translation>Von %2 Kanälen schwingt %3 am stärksten und wird verwendet. Einen anderen wählen Sie mit %1.</translation>
    </message>
    <message>
        <source>Reading the reference gave these warnings:</source>
        <translation>Das Lesen der Referenz ergab diese Warnungen:</translation>
    </message>
    <message>
        <source>say which forces lie along the cutting speed and the feed, such as 2=force_cutting_n and 3=force_feed_n</source>
        <translation>geben Sie an, welche Kräfte in Schnitt- und Vorschubrichtung liegen, etwa 2=force_cutting_n und 3=force_feed_n</translation>
    </message>
    <message>
        <source>The larger force, %1, is taken for that along the cutting speed, and %2 for that along the feed.</source>
        <translation>Die größere Kraft, %1, gilt als Schnittkraft und %2 als Vorschubkraft.</translation>
    </message>
    <message>
        <source>the record has no column of feeds, so give the feed of each of its cuts</source>
        <translation>die Aufzeichnung hat keine Spalte für den Vorschub; geben Sie ihn für jeden Schnitt an</translation>
    </message>
    <message>
        <source>Cuts in the record: %1. Each mean is over the steady part, less the force in the air.</source>
        <translation>Schnitte in der Aufzeichnung: %1. Jeder Mittelwert gilt für den gleichmäßigen Teil, abzüglich der Kraft in der Luft.</translation>
    </message>
    <message>
        <source>%1 is a share of the tool&apos;s diameter, so it needs a milling project (--project)</source>
        <translation>%1 ist ein Anteil des Werkzeugdurchmessers und braucht daher ein Fräsprojekt (--project)</translation>
    </message>
    <message>
        <source>The library gives no diameter.</source>
        <translation>Die Bibliothek nennt keinen Durchmesser.</translation>
    </message>
    <message>
        <source>Its diameter of %1 is outside the %2 to %3 that are modelled.</source>
        <translation>Sein Durchmesser von %1 liegt außerhalb der modellierten %2 bis %3.</translation>
    </message>
    <message>
        <source>The library does not say how large its corner radius is.</source>
        <translation>Die Bibliothek nennt seinen Eckenradius nicht.</translation>
    </message>
    <message>
        <source>Tapered flutes are not modelled.</source>
        <translation>Konische Schneiden werden nicht modelliert.</translation>
    </message>
    <message>
        <source>It cuts left-handed, and all cuts here turn the spindle clockwise.</source>
        <translation>Es ist linksschneidend, und alle Schnitte hier drehen die Spindel rechtsherum.</translation>
    </message>
    <message>
        <source>The library&apos;s stick-out of %1 leaves nothing of the tool in the holder, so it is likely a default. Measure it.</source>
        <translation>Bei der Auskraglänge der Bibliothek von %1 bliebe nichts im Halter; sie ist wohl ein Vorgabewert. Bitte messen.</translation>
    </message>
    <message>
        <source>The stick-out of %1 is the library&apos;s. Measure it on the tool in its holder.</source>
        <translation>Die Auskraglänge von %1 stammt aus der Bibliothek. Messen Sie sie am eingespannten Werkzeug.</translation>
    </message>
    <message>
        <source>the library has no tool %1</source>
        <translation>die Bibliothek hat kein Werkzeug %1</translation>
    </message>
    <message>
        <source>%1 tools fit; name one, or give its # and number: %2</source>
        <translation>%1 Werkzeuge passen; nennen Sie eines, oder geben Sie # und seine Nummer an: %2</translation>
    </message>
    <message>
        <source>The library does not say whether its sizes are millimetres or inches.</source>
        <translation>Die Bibliothek sagt nicht, ob seine Maße Millimeter oder Zoll sind.</translation>
    </message>
    <message>
        <source>The library&apos;s %1 of %2 is no size that a tool can have.</source>
        <translation>%1 in der Bibliothek ist mit %2 kein Maß, das ein Werkzeug haben kann.</translation>
    </message>
    <message>
        <source>is neither beside the library nor in the folder Bit</source>
        <translation>liegt weder neben der Bibliothek noch im Ordner Bit</translation>
    </message>
    <message>
        <source>is not a tool of FreeCAD</source>
        <translation>ist kein Werkzeug von FreeCAD</translation>
    </message>
    <message>
        <source>none of its tools can be read: %1</source>
        <translation>keines ihrer Werkzeuge ist lesbar: %1</translation>
    </message>
    <message>
        <source>Tools whose files cannot be read are left out (%1): %2</source>
        <translation>Werkzeuge mit unlesbaren Dateien werden ausgelassen (%1): %2</translation>
    </message>
    <message>
        <source>There is no production cut yet. Log a stable test cut first.</source>
        <translation>Es gibt noch keinen Fertigungsschnitt. Erfassen Sie zuerst einen stabilen Versuch.</translation>
    </message>
    <message>
        <source>%1 is another tool: the cuts were made with a diameter of %2 and %3 teeth.</source>
        <translation>%1 ist ein anderes Werkzeug: Geschnitten wurde mit einem Durchmesser von %2 und %3 Zähnen.</translation>
    </message>
    <message>
        <source>The presets hold for the job&apos;s stick-out of %1, and the library has %2.</source>
        <translation>Die Voreinstellungen gelten für die Auskraglänge des Auftrags von %1; die Bibliothek hat %2.</translation>
    </message>
    <message>
        <source>is neither a tool nor a holder</source>
        <translation>ist weder ein Werkzeug noch ein Halter</translation>
    </message>
    <message>
        <source>holds no tools</source>
        <translation>enthält keine Werkzeuge</translation>
    </message>
    <message>
        <source>holds more than the limit of %1 tools</source>
        <translation>enthält mehr als die Grenze von %1 Werkzeugen</translation>
    </message>
    <message>
        <source>the archive is damaged or cut short</source>
        <translation>das Archiv ist beschädigt oder unvollständig</translation>
    </message>
    <message>
        <source>is an archive, but not of one tool library of Fusion</source>
        <translation>ist ein Archiv, aber nicht das einer einzelnen Werkzeugbibliothek von Fusion</translation>
    </message>
    <message>
        <source>9000 to 9999 are for the machine&apos;s own macros</source>
        <translation>9000 bis 9999 sind für die Makros der Maschine</translation>
    </message>
    <message>
        <source>a Haas has no code for mist; choose flood or off</source>
        <translation>eine Haas hat keinen Befehl für Nebel; wählen Sie Flut oder Aus</translation>
    </message>
    <message>
        <source>Mist is M7, which not every machine has. Check yours.</source>
        <translation>Nebel ist M7, das nicht jede Maschine hat. Prüfen Sie Ihre.</translation>
    </message>
    <message>
        <source>no channel is a velocity: %2. If one is, give its unit, such as mm/s, or its %1</source>
        <translation>kein Kanal ist eine Geschwindigkeit: %2. Falls doch, geben Sie seine Einheit an, etwa mm/s, oder seine %1</translation>
    </message>
    <message>
        <source>choose the velocity among %1</source>
        <translation>wählen Sie die Geschwindigkeit aus %1</translation>
    </message>
    <message>
        <source>The velocity is the channel %1.</source>
        <translation>Die Geschwindigkeit ist der Kanal %1.</translation>
    </message>
    <message>
        <source>this cut is %1 deeper than the earlier passes and would also take the ledge under them, which no stable cut so far can clear. Start on a fresh edge.</source>
        <translation>dieser Schnitt ist %1 tiefer als die früheren Bahnen und nähme auch den Absatz darunter mit, den kein bisher stabiler Schnitt räumen kann. Beginnen Sie an einer neuen Kante.</translation>
    </message>
    <message>
        <source>At a depth of %1 the holder would touch the stock, since the tool sticks out %2.</source>
        <translation>Bei einer Tiefe von %1 würde der Halter das Rohteil berühren, da das Werkzeug %2 auskragt.</translation>
    </message>
    <message>
        <source>is needed for a step-over: how deep were the earlier passes?</source>
        <translation>wird für einen Versatz benötigt: Wie tief waren die früheren Bahnen?</translation>
    </message>
    <message>
        <source>A cut that is only %1 wide or deep is too fine to program.</source>
        <translation>Ein Schnitt von nur %1 Breite oder Tiefe ist zu fein zum Programmieren.</translation>
    </message>
    <message>
        <source>%1 is too short to judge this cut, which needs %2 or more</source>
        <translation>%1 ist zu kurz, um diesen Schnitt zu beurteilen; er braucht mindestens %2</translation>
    </message>
    <message>
        <source>The cut is over in under a second. Stock of %1 is easier to judge.</source>
        <translation>Der Schnitt dauert keine Sekunde. Mit %1 Rohteil ist er leichter zu beurteilen.</translation>
    </message>
    <message>
        <source>The program first clears the ledge under the earlier passes (passes: %1), and stops. Judge only the pass after that.</source>
        <translation>Das Programm räumt zuerst den Absatz unter den früheren Bahnen (Bahnen: %1) und hält an. Beurteilen Sie nur die Bahn danach.</translation>
    </message>
    <message>
        <source>must have as many entries as %1</source>
        <translation>muss so viele Einträge haben wie %1</translation>
    </message>
    <message>
        <source>The best at another width or direction.</source>
        <translation>Der beste bei anderer Breite oder Richtung.</translation>
    </message>
    <message>
        <source>A stiffness of %1 N/µm is implausible: this job&apos;s tool should have about %2. Too stiff a tool gives cuts that chatter. Check the units, the sensitivities, the channel and the stick-out, and that the tap was at the tip.</source>
        <translation>Eine Steifigkeit von %1 N/µm ist nicht plausibel: Das Werkzeug dieses Auftrags sollte etwa %2 haben. Ein zu steifes Werkzeug ergibt Schnitte, die rattern. Prüfen Sie Einheiten, Empfindlichkeiten, Kanal und Auskraglänge, und ob an der Spitze geklopft wurde.</translation>
    </message>
    <message>
        <source>A stiffness of %1 N/µm is implausible: this job&apos;s tool should have about %2. Check the units, the sensitivities and the stick-out, and that the tool is tight.</source>
        <translation>Eine Steifigkeit von %1 N/µm ist nicht plausibel: Das Werkzeug dieses Auftrags sollte etwa %2 haben. Prüfen Sie Einheiten, Empfindlichkeiten und Auskraglänge, und ob das Werkzeug fest sitzt.</translation>
    </message>
    <message>
        <source>A ktc of %1 N/mm² is implausible: %2 should have about %3. Check the units, the depth and the feeds.</source>
        <translation>Ein ktc von %1 N/mm² ist nicht plausibel: %2 sollte etwa %3 haben. Prüfen Sie Einheiten, Tiefe und Vorschübe.</translation>
    </message>
    <message>
        <source>only a milling cut has a width, a feed per tooth and a direction to choose</source>
        <translation>nur beim Fräsen sind Breite, Zahnvorschub und Richtung wählbar</translation>
    </message>
    <message>
        <source>it takes a model to tell of one width from another, and the model-free learner has none</source>
        <translation>von einer Breite auf eine andere schließt nur ein Modell, und das modellfreie Lernverfahren hat keines</translation>
    </message>
    <message>
        <source>a map library holds one width, feed and direction</source>
        <translation>eine Kartenbibliothek gilt für eine Breite, einen Vorschub und eine Richtung</translation>
    </message>
    <message>
        <source>At a width of %1 the feed gives a chip %2 times as thick as usual. Let the feed vary too, or lower it.</source>
        <translation>Bei einer Breite von %1 ergibt der Vorschub einen Span, der %2-mal so dick ist wie üblich. Lassen Sie auch den Vorschub variieren, oder senken Sie ihn.</translation>
    </message>
    <message>
        <source>holds only cross FRFs, whose response is in another direction than the hit: %1. They give no stiffness, so measure both in one direction</source>
        <translation>enthält nur Kreuzfrequenzgänge, deren Antwort in einer anderen Richtung liegt als der Schlag: %1. Sie ergeben keine Steifigkeit; messen Sie beides in einer Richtung</translation>
    </message>
    <message>
        <source>These are cross or transfer FRFs, and are left out: %1.</source>
        <translation>Dies sind Kreuz- oder Transferfrequenzgänge, die ausgelassen werden: %1.</translation>
    </message>
    <message>
        <source>no direct FRF has the direction %1; choose one of %2</source>
        <translation>kein direkter Frequenzgang hat die Richtung %1; wählen Sie einen von %2</translation>
    </message>
    <message>
        <source>The curve %1 names another direction, and is taken for %2.</source>
        <translation>Die Kurve %1 nennt eine andere Richtung und gilt für %2.</translation>
    </message>
    <message>
        <source>The sign of the FRF is wrong over a part of it, which a driving point cannot have. The sensor may sit away from the hit or across it, or lag behind the hammer.</source>
        <translation>Das Vorzeichen des Frequenzgangs ist teilweise falsch, was am Anregungspunkt nicht sein kann. Der Sensor sitzt vielleicht abseits oder quer zum Schlag, oder er eilt dem Hammer nach.</translation>
    </message>
    <message>
        <source>the force is in volts, so give the sensitivity of the hammer, such as 2.25mV/N, and that of a sensor in volts, such as 10mV/g</source>
        <translation>die Kraft ist in Volt; geben Sie die Empfindlichkeit des Hammers an, etwa 2.25mV/N, und die eines Sensors in Volt, etwa 10mV/g</translation>
    </message>
    <message>
        <source>the response is in volts, so give the sensitivity of the sensor, such as 10mV/g</source>
        <translation>die Antwort ist in Volt; geben Sie die Empfindlichkeit des Sensors an, etwa 10mV/g</translation>
    </message>
    <message>
        <source>is a cross FRF: the response is in another direction than the hit, so it gives no stiffness. Measure both in one direction</source>
        <translation>ist ein Kreuzfrequenzgang: Die Antwort liegt in einer anderen Richtung als der Schlag und ergibt keine Steifigkeit. Messen Sie beides in einer Richtung</translation>
    </message>
    <message>
        <source>This is a transfer FRF, from point %1 to point %2. Its stiffness is right only if those lie opposite each other at the tip, as a driving point.</source>
        <translation>Dies ist ein Transferfrequenzgang von Punkt %1 zu Punkt %2. Seine Steifigkeit stimmt nur, wenn sich beide an der Spitze gegenüberliegen, wie ein Anregungspunkt.</translation>
    </message>
    <message>
        <source>the times must rise, without more pauses than samples. If the samples are even, give their rate with %1</source>
        <translation>die Zeiten müssen steigen, mit nicht mehr Pausen als Werten. Sind die Werte gleichmäßig, geben Sie ihre Rate mit %1 an</translation>
    </message>
    <message>
        <source>The record pauses for %1 s. That is left out, so later times are less.</source>
        <translation>Die Aufzeichnung pausiert %1 s. Das wird ausgelassen, spätere Zeiten sind also kleiner.</translation>
    </message>
    <message>
        <source>The times are uneven, so the samples were moved onto even ones, %1 a second. Pauses take %2 % of the record.</source>
        <translation>Die Zeiten sind ungleichmäßig, daher wurden die Werte auf gleichmäßige umgerechnet, %1 je Sekunde. Pausen machen %2 % der Aufzeichnung aus.</translation>
    </message>
    <message>
        <source>The tool does not explain the chatter near %1 Hz, so the map allows for a mode of the part or the spindle there. A tap test would settle it.</source>
        <translation>Das Werkzeug erklärt das Rattern nahe %1 Hz nicht, daher rechnet die Karte dort mit einer Mode des Werkstücks oder der Spindel. Ein Klopftest würde es klären.</translation>
    </message>
    <message>
        <source>It may be the part or the spindle that chatters, near %1 Hz. Lobewise allows for that. Check how the part is held.</source>
        <translation>Vielleicht rattert das Werkstück oder die Spindel, nahe %1 Hz. Lobewise berücksichtigt das. Prüfen Sie die Aufspannung des Werkstücks.</translation>
    </message>
    <message>
        <source>%1 has another decimal mark than other numbers. Use only points, or only commas</source>
        <translation>%1 hat ein anderes Dezimalzeichen als andere Zahlen. Verwenden Sie nur Punkte oder nur Kommas</translation>
    </message>
    <message>
        <source>%1 is not read as a negative number. Write a minus before its digits</source>
        <translation>%1 wird nicht als negative Zahl gelesen. Schreiben Sie ein Minus vor die Ziffern</translation>
    </message>
    <message>
        <source>%1 has a unit. Write it in the column&apos;s title, and only numbers below</source>
        <translation>%1 hat eine Einheit. Schreiben Sie sie in den Spaltentitel und darunter nur Zahlen</translation>
    </message>
    <message>
        <source>At this width, chatter allows only very shallow cuts. Let the width vary too, shorten the stick-out, or hold the part more firmly.</source>
        <translation>Bei dieser Breite lässt das Rattern nur sehr flache Schnitte zu. Lassen Sie auch die Breite variieren, verkürzen Sie die Auskraglänge oder spannen Sie das Werkstück fester.</translation>
    </message>
    <message>
        <source>With these values it is another job, so the project&apos;s cuts, and any tap test of another tool, are left out.</source>
        <translation>Mit diesen Werten ist es ein anderer Auftrag. Die Schnitte des Projekts und ein Klopftest eines anderen Werkzeugs bleiben daher unberücksichtigt.</translation>
    </message>
    <message>
        <source>no cut is left to try. %1</source>
        <translation>es bleibt kein Schnitt zu versuchen. %1</translation>
    </message>
    <message>
        <source>Was cut %1 really stable at %2 and %3 rpm? That is so unlikely that nothing rests on it until another cut confirms it. If it is mistyped, correct it.</source>
        <translation>War Schnitt %1 bei %2 und %3 U/min wirklich stabil? Das ist so unwahrscheinlich, dass nichts darauf aufbaut, bis ein weiterer Schnitt es bestätigt. Korrigieren Sie ihn, falls er vertippt ist.</translation>
    </message>
    <message>
        <source>Was cut %1 really made at %2 and %3 rpm? The spindle cannot turn that fast, so nothing rests on it. Correct the cut, or the machine.</source>
        <translation>Wurde Schnitt %1 wirklich mit %2 und %3 U/min gefahren? So schnell dreht die Spindel nicht, daher baut nichts darauf auf. Korrigieren Sie den Schnitt oder die Maschine.</translation>
    </message>
    <message>
        <source>The most promising speed, cut back from %1 to keep the risk within %2 %.</source>
        <translation>Die aussichtsreichste Drehzahl, von %1 zurückgenommen, damit das Risiko bei höchstens %2 % bleibt.</translation>
    </message>
    <message>
        <source>The most promising cut at the part&apos;s depth, with a risk within %1 %.</source>
        <translation>Der aussichtsreichste Schnitt mit der Tiefe des Teils, bei höchstens %1 % Risiko.</translation>
    </message>
    <message>
        <source>The most promising cut with a risk within %1 %. The peak of the gain lies beyond that.</source>
        <translation>Der aussichtsreichste Schnitt mit höchstens %1 % Risiko. Der höchste Gewinn liegt jenseits davon.</translation>
    </message>
    <message>
        <source>The most promising cut, by its removal rate and its chance.</source>
        <translation>Der aussichtsreichste Schnitt nach Zeitspanvolumen und Chance.</translation>
    </message>
    <message>
        <source>The most promising cut: it would remove %1 % more than the best so far.</source>
        <translation>Der aussichtsreichste Schnitt: Er trüge %1 % mehr ab als der bisher beste.</translation>
    </message>
    <message>
        <source>The modes are the placeholders of a blank project, so no cut can be advised. Replace them, or start a new job.</source>
        <translation>Die Moden sind die Platzhalter eines leeren Projekts, daher lässt sich kein Schnitt empfehlen. Ersetzen Sie sie oder beginnen Sie einen neuen Auftrag.</translation>
    </message>
    <message>
        <source>Most cuts were marginal, so the noise is probably not chatter. Check the runout, the edges and the clamping.</source>
        <translation>Die meisten Schnitte waren Grenzfälle, das Geräusch ist also wohl kein Rattern. Prüfen Sie Rundlauf, Schneiden und Spannung.</translation>
    </message>
    <message>
        <source>Further tests would teach too little.</source>
        <translation>Weitere Versuche brächten zu wenig Erkenntnis.</translation>
    </message>
    <message>
        <source>The best cut has reached a limit of the machine, the tool or the range, so no test can gain more.</source>
        <translation>Der beste Schnitt hat eine Grenze der Maschine, des Werkzeugs oder des Bereichs erreicht, daher bringt kein Versuch mehr.</translation>
    </message>
    <message>
        <source>No speed is expected to add more than %1 % to the best cut. Testing stops below %2 %.</source>
        <translation>Keine Drehzahl bringt voraussichtlich mehr als %1 % gegenüber dem besten Schnitt. Unter %2 % enden die Versuche.</translation>
    </message>
    <message>
        <source>Every better cut is more likely to chatter than you allow. Allow more risk to go on.</source>
        <translation>Jeder bessere Schnitt rattert eher, als Sie zulassen. Erlauben Sie mehr Risiko, um fortzufahren.</translation>
    </message>
    <message>
        <source>Every better cut is a long shot, or is beyond a limit.</source>
        <translation>Jeder bessere Schnitt hat kaum Aussicht oder liegt jenseits einer Grenze.</translation>
    </message>
    <message>
        <source>No cut of the part&apos;s depth is likely to run quietly within the limits. Let the width vary, or take several passes.</source>
        <translation>Kein Schnitt mit der Tiefe des Teils läuft innerhalb der Grenzen voraussichtlich ruhig. Lassen Sie die Breite variieren oder fahren Sie mehrere Durchgänge.</translation>
    </message>
    <message>
        <source>This set-up cannot do it: it is likely to chatter even in the shallowest cut that an edge can take. Shorten the tool, take a thicker one, or cut less wide.</source>
        <translation>Dieser Aufbau schafft es nicht: Er rattert voraussichtlich schon beim flachsten Schnitt, den eine Schneide nehmen kann. Spannen Sie das Werkzeug kürzer, nehmen Sie ein dickeres oder schneiden Sie schmaler.</translation>
    </message>
    <message>
        <source>An estimate that no test supports yet. Run it as a test, and be ready to stop.</source>
        <translation>Eine Schätzung, die noch kein Versuch stützt. Fahren Sie sie als Versuch, und seien Sie bereit anzuhalten.</translation>
    </message>
    <message>
        <source>A last test: if it is stable, it gives a better production cut, with room in speed on both sides.</source>
        <translation>Ein letzter Versuch: Ist er stabil, ergibt er einen besseren Schnitt für die Fertigung, mit Spielraum der Drehzahl nach beiden Seiten.</translation>
    </message>
    <message>
        <source>needs the residual likelihood</source>
        <translation>braucht die Residuen-Likelihood</translation>
    </message>
    <message>
        <source>grid goes with a number of values or a library, and no other sampler does</source>
        <translation>grid gehört zu einer Anzahl von Werten oder einer Bibliothek, und kein anderer Sampler</translation>
    </message>
    <message>
        <source>the published form and the linear prior go with the model-free learner only</source>
        <translation>die veröffentlichte Form und der lineare Prior gehören nur zum modellfreien Lernverfahren</translation>
    </message>
    <message>
        <source>A frequency of %1 Hz is implausible: this job&apos;s tool should ring at about %2. Check that the file is not in rad/s, and the stick-out.</source>
        <translation>Eine Frequenz von %1 Hz ist unplausibel: Das Werkzeug dieses Auftrags sollte bei etwa %2 schwingen. Prüfen Sie, ob die Datei in rad/s ist, und die Auskraglänge.</translation>
    </message>
    <message>
        <source>The tap test does not fit this tool, so Lobewise also allows for the modes that its size gives.</source>
        <translation>Der Klopftest passt nicht zu diesem Werkzeug, daher berücksichtigt Lobewise auch die Moden, die sich aus seinen Maßen ergeben.</translation>
    </message>
    <message>
        <source>is needed, since no deeper cut is proposed. Measure it.</source>
        <translation>wird gebraucht, da kein tieferer Schnitt vorgeschlagen wird. Messen Sie sie.</translation>
    </message>
    <message>
        <source>is not a text file, or is UTF-16 without its mark; save it as UTF-8</source>
        <translation>ist keine Textdatei oder UTF-16 ohne Kennung; speichern Sie sie als UTF-8</translation>
    </message>
    <message>
        <source>So deep that the holder nears the stock, or deeper than the wall is high (%1).</source>
        <translation>So tief, dass der Halter dem Rohteil nahe kommt, oder tiefer als die Wand hoch ist (%1).</translation>
    </message>
    <message>
        <source>Above the machine&apos;s highest feed (%1).</source>
        <translation>Über dem höchsten Vorschub der Maschine (%1).</translation>
    </message>
    <message>
        <source>At a speed that the spindle does not have (%1).</source>
        <translation>Bei einer Drehzahl, die die Spindel nicht hat (%1).</translation>
    </message>
    <message>
        <source>Only a library of Fusion, as .tools or .json, can take presets.</source>
        <translation>Nur eine Fusion-Bibliothek als .tools oder .json kann Voreinstellungen aufnehmen.</translation>
    </message>
    <message>
        <source>is not valid XML: %1</source>
        <translation>ist kein gültiges XML: %1</translation>
    </message>
    <message>
        <source>%1 is not a letter with a number</source>
        <translation>%1 ist kein Buchstabe mit einer Zahl</translation>
    </message>
    <message>
        <source>A LinuxCNC tool table names no unit and no shapes. Its sizes are read in %1, and its tools as flat end mills unless their remarks say otherwise. Check the diameter.</source>
        <translation>Eine LinuxCNC-Werkzeugtabelle nennt weder Einheit noch Formen. Ihre Maße werden in %1 gelesen und ihre Werkzeuge als Schaftfräser, sofern die Bemerkung nichts anderes sagt. Prüfen Sie den Durchmesser.</translation>
    </message>
    <message>
        <source>is not a tool library of Fusion (.json, .tools, .hsmlib), FreeCAD (.fctb, .fctl) or LinuxCNC (.tbl)</source>
        <translation>ist keine Werkzeugbibliothek von Fusion (.json, .tools, .hsmlib), FreeCAD (.fctb, .fctl) oder LinuxCNC (.tbl)</translation>
    </message>
    <message>
        <source>Grbl slows down to its limits without a word. It needs a $30 of %1 rpm and a $110 of %2 mm/min or more.</source>
        <translation>Grbl bremst ohne Meldung auf seine Grenzen ab. Es braucht $30 von %1 U/min und $110 von mindestens %2 mm/min.</translation>
    </message>
    <message>
        <source>%1 is more than the stick-out of %2, so the holder would grip the neck. Measure both from the tip.</source>
        <translation>%1 ist mehr als die Auskraglänge von %2, der Halter würde also den Hals spannen. Messen Sie beides von der Spitze.</translation>
    </message>
    <message>
        <source>%1 is less than the flute length of %2. Measure from the tip to the top of the neck.</source>
        <translation>%1 ist weniger als die Schneidenlänge von %2. Messen Sie von der Spitze bis zum oberen Ende des Halses.</translation>
    </message>
    <message>
        <source>%1 is more than the height or the length, so this is no thin wall</source>
        <translation>%1 ist mehr als die Höhe oder die Länge, das ist also keine dünne Wand</translation>
    </message>
    <message>
        <source>The spindle cannot turn at %1 rpm.</source>
        <translation>Die Spindel kann nicht mit %1 U/min drehen.</translation>
    </message>
    <message>
        <source>At %1 rpm the feed is above the machine&apos;s highest.</source>
        <translation>Bei %1 U/min liegt der Vorschub über dem höchsten der Maschine.</translation>
    </message>
    <message>
        <source>The flute length is not given, so no cut deeper than %1 is proposed.</source>
        <translation>Die Schneidenlänge ist nicht angegeben, daher wird kein Schnitt über %1 Tiefe vorgeschlagen.</translation>
    </message>
    <message>
        <source>Machining centre, 30 taper</source>
        <translation>Bearbeitungszentrum, Kegel 30</translation>
    </message>
    <message>
        <source>Machining centre, 40 taper</source>
        <translation>Bearbeitungszentrum, Kegel 40</translation>
    </message>
    <message>
        <source>Machining centre, 50 taper</source>
        <translation>Bearbeitungszentrum, Kegel 50</translation>
    </message>
    <message>
        <source>Toolroom or knee mill</source>
        <translation>Werkzeug- oder Konsolfräse</translation>
    </message>
    <message>
        <source>Benchtop mill</source>
        <translation>Tischfräse</translation>
    </message>
    <message>
        <source>Router</source>
        <translation>Portalfräse</translation>
    </message>
    <message>
        <source>Desktop router</source>
        <translation>Desktop-Fräse</translation>
    </message>
    <message>
        <source>Robot with a spindle</source>
        <translation>Roboter mit Spindel</translation>
    </message>
    <message>
        <source>CNC lathe</source>
        <translation>CNC-Drehmaschine</translation>
    </message>
    <message>
        <source>Toolroom lathe with gears</source>
        <translation>Drehmaschine mit Getriebe</translation>
    </message>
    <message>
        <source>Benchtop lathe</source>
        <translation>Tischdrehmaschine</translation>
    </message>
    <message>
        <source>its speeds must be ascending, but %1 rpm follows %2</source>
        <translation>die Drehzahlen müssen ansteigen, aber %1 U/min folgt auf %2</translation>
    </message>
    <message>
        <source>needs a speed above 0</source>
        <translation>braucht eine Drehzahl über 0</translation>
    </message>
    <message>
        <source>holds none of the machine&apos;s speeds</source>
        <translation>enthält keine der Drehzahlen der Maschine</translation>
    </message>
    <message>
        <source>%1 rpm is too fast for %2, which takes %3 rpm at most with this tool. Take a smaller tool, or give a range of speeds to cut at anyway.</source>
        <translation>%1 U/min ist zu schnell für %2, das mit diesem Werkzeug höchstens %3 U/min verträgt. Nehmen Sie ein kleineres Werkzeug oder geben Sie einen Drehzahlbereich vor.</translation>
    </message>
    <message>
        <source>is too low for this feed even at %1 rpm. Lower the feed.</source>
        <translation>ist für diesen Vorschub selbst bei %1 U/min zu niedrig. Verringern Sie den Vorschub.</translation>
    </message>
    <message>
        <source>a centre leaves no room for a boring bar</source>
        <translation>eine Spitze lässt keinen Platz für eine Bohrstange</translation>
    </message>
    <message>
        <source>is needed for process damping, which depends on the cutting speed</source>
        <translation>wird für die Prozessdämpfung gebraucht, die von der Schnittgeschwindigkeit abhängt</translation>
    </message>
    <message>
        <source>Slow down to %1 rpm: expect about %2 deep, against %3 at %4 rpm.</source>
        <translation>Gehen Sie auf %1 U/min herunter: etwa %2 Tiefe zu erwarten, statt %3 bei %4 U/min.</translation>
    </message>
    <message>
        <source>Shorten the overhang to %1: expect about %2 deep, against %3 at %4 rpm.</source>
        <translation>Kürzen Sie die Auskragung auf %1: etwa %2 Tiefe zu erwarten, statt %3 bei %4 U/min.</translation>
    </message>
    <message>
        <source>Take a carbide bar: expect about %1 deep, against %2 at %3 rpm.</source>
        <translation>Nehmen Sie eine Hartmetallstange: etwa %1 Tiefe zu erwarten, statt %2 bei %3 U/min.</translation>
    </message>
    <message>
        <source>Take a damped bar: expect about %1 deep, against %2 at %3 rpm.</source>
        <translation>Nehmen Sie eine gedämpfte Stange: etwa %1 Tiefe zu erwarten, statt %2 bei %3 U/min.</translation>
    </message>
    <message>
        <source>cannot go with %1</source>
        <translation>geht nicht zusammen mit %1</translation>
    </message>
    <message>
        <source>is missing, and so is %1</source>
        <translation>fehlt, und %1 ebenso</translation>
    </message>
    <message>
        <source>No cut is heard in %1.</source>
        <translation>In %1 ist kein Schnitt zu hören.</translation>
    </message>
    <message>
        <source>The recording holds nothing above %1 Hz, so higher chatter cannot be heard.</source>
        <translation>Die Aufnahme enthält nichts über %1 Hz, höheres Rattern ist also nicht zu hören.</translation>
    </message>
    <message>
        <source>This job can chatter near %1 Hz, and the recording holds nothing above %2 Hz. Record at a higher sample rate.</source>
        <translation>Dieser Auftrag kann nahe %1 Hz rattern, und die Aufnahme enthält nichts über %2 Hz. Nehmen Sie mit höherer Abtastrate auf.</translation>
    </message>
    <message>
        <source>cut %1</source>
        <translation>Schnitt %1</translation>
    </message>
    <message>
        <source>cuts %1</source>
        <translation>Schnitte %1</translation>
    </message>
    <message>
        <source>No speed is likely to end the chatter by itself.</source>
        <translation>Keine Drehzahl allein dürfte das Rattern beenden.</translation>
    </message>
    <message>
        <source>A depth of %1 is likely to run quietly at %2 rpm.</source>
        <translation>Eine Tiefe von %1 dürfte bei %2 U/min ruhig laufen.</translation>
    </message>
    <message>
        <source>A width of %1 is likely to run quietly at the full depth and %2 rpm.</source>
        <translation>Eine Breite von %1 dürfte bei voller Tiefe und %2 U/min ruhig laufen.</translation>
    </message>
    <message>
        <source>No chatter is heard in it. Check the speed, and record while the tool chatters.</source>
        <translation>Darin ist kein Rattern zu hören. Prüfen Sie die Drehzahl, und nehmen Sie auf, während das Werkzeug rattert.</translation>
    </message>
    <message>
        <source>No speed is left to try. Cut less deep or less wide, or shorten the tool.</source>
        <translation>Es bleibt keine Drehzahl zum Probieren. Verringern Sie Tiefe oder Breite, oder spannen Sie das Werkzeug kürzer.</translation>
    </message>
    <message>
        <source>the project names no paper</source>
        <translation>das Projekt nennt keine Veröffentlichung</translation>
    </message>
    <message>
        <source>the table does not give the width of its cuts. Type it: a slot is 100 %</source>
        <translation>die Tabelle nennt die Breite ihrer Schnitte nicht. Geben Sie sie ein: eine Nut ist 100 %</translation>
    </message>
    <message>
        <source>At one speed in twenty, lobes from these modes are over %1 % deeper than those of the curve. The priors are widened for that.</source>
        <translation>Bei jeder zwanzigsten Drehzahl liegt die Stabilitätsgrenze dieser Moden über %1 % tiefer im Material als die der Kurve. Die Priors werden dafür verbreitert.</translation>
    </message>
    <message>
        <source>has %1 values, and needs %2</source>
        <translation>hat %1 Werte und braucht %2</translation>
    </message>
    <message>
        <source>needs at least %1 values that rise</source>
        <translation>braucht mindestens %1 steigende Werte</translation>
    </message>
    <message>
        <source>No temporary file can be written.</source>
        <translation>Es lässt sich keine temporäre Datei schreiben.</translation>
    </message>
    <message>
        <source>changes within the record. Give each width and direction a file of its own</source>
        <translation>ändert sich innerhalb der Aufzeichnung. Legen Sie für jede Breite und Richtung eine eigene Datei an</translation>
    </message>
    <message>
        <source>A tool and holder of this size explain the known modes only within %1 %, so the changed limit is rough. Check the job&apos;s dimensions.</source>
        <translation>Werkzeug und Halter dieser Größe erklären die bekannten Moden nur auf %1 %, daher ist die geänderte Grenze grob. Prüfen Sie die Maße des Auftrags.</translation>
    </message>
    <message>
        <source>cannot all hold at once: %1 between %2 and %3 conflicts with the others</source>
        <translation>können nicht alle zugleich gelten: %1 zwischen %2 und %3 widerspricht den anderen</translation>
    </message>
    <message>
        <source>The limit of surface speed, %1 rpm with this tool, hides a better lobe: about %2 deep at %3 rpm, against %4 at %5 rpm. Raise the limit if the edge stands it.</source>
        <translation>Die Grenze der Schnittgeschwindigkeit, %1 U/min mit diesem Werkzeug, verdeckt einen besseren stabilen Bereich: etwa %2 tief bei %3 U/min, gegenüber %4 bei %5 U/min. Erhöhen Sie die Grenze, wenn die Schneide es verträgt.</translation>
    </message>
    <message>
        <source>the table does not give the width of its cuts, and they look like slots, not like the project&apos;s %1. Give the width; a slot is %2</source>
        <translation>die Tabelle nennt die Breite ihrer Schnitte nicht, und sie sehen nach Nuten aus, nicht nach den %1 des Projekts. Geben Sie die Breite an; eine Nut ist %2</translation>
    </message>
    <message>
        <source>The table does not give the width of its cuts, so it is taken as the project&apos;s, %1.</source>
        <translation>Die Tabelle nennt die Breite ihrer Schnitte nicht, daher gilt die des Projekts, %1.</translation>
    </message>
    <message>
        <source>The table does not give the direction of its cuts, so it is taken as the project&apos;s.</source>
        <translation>Die Tabelle nennt die Richtung ihrer Schnitte nicht, daher gilt die des Projekts.</translation>
    </message>
    <message>
        <source>must end in .png, .pdf, .svg, .csv, .mat or .json</source>
        <translation>muss auf .png, .pdf, .svg, .csv, .mat oder .json enden</translation>
    </message>
    <message>
        <source>holds only a rising column, such as the times, and no values of a signal</source>
        <translation>enthält nur eine steigende Spalte, etwa die Zeiten, und keine Werte eines Signals</translation>
    </message>
    <message>
        <source>is no folder</source>
        <translation>ist kein Ordner</translation>
    </message>
    <message>
        <source>The project has no job, so nothing in the shop is known to be like it.</source>
        <translation>Das Projekt hat keinen Auftrag, daher ist in der Werkstatt nichts Ähnliches bekannt.</translation>
    </message>
    <message>
        <source>%1 is none of the jobs that it learns from</source>
        <translation>%1 ist keiner der Aufträge, aus denen er lernt</translation>
    </message>
    <message>
        <source>no job is on the machine %1</source>
        <translation>auf der Maschine %1 gibt es keinen Auftrag</translation>
    </message>
    <message>
        <source>must end in .xlsx, .csv or .pdf</source>
        <translation>muss auf .xlsx, .csv oder .pdf enden</translation>
    </message>
    <message>
        <source>another program has changed it</source>
        <translation>ein anderes Programm hat sie geändert</translation>
    </message>
    <message>
        <source>cannot be written: another program is writing it</source>
        <translation>kann nicht geschrieben werden: ein anderes Programm schreibt sie gerade</translation>
    </message>
    <message>
        <source>Passed over: %1</source>
        <translation>Übergangen: %1</translation>
    </message>
    <message>
        <source>holds more than %1 projects</source>
        <translation>enthält mehr als %1 Projekte</translation>
    </message>
    <message>
        <source>is no ordinary file</source>
        <translation>ist keine gewöhnliche Datei</translation>
    </message>
    <message>
        <source>%1 is read-only: it teaches other jobs, and nothing is written to it.</source>
        <translation>%1 ist schreibgeschützt: andere Aufträge lernen daraus, und es wird nichts hineingeschrieben.</translation>
    </message>
    <message>
        <source>must be a date such as 2026-03-31</source>
        <translation>muss ein Datum wie 2026-03-31 sein</translation>
    </message>
    <message>
        <source>%1 is left out: no single tool of the library is its own.</source>
        <translation>%1 wird ausgelassen: kein einzelnes Werkzeug der Bibliothek ist das seine.</translation>
    </message>
    <message>
        <source>%1 is left out: the library has its tool at another stick-out.</source>
        <translation>%1 wird ausgelassen: die Bibliothek hat sein Werkzeug mit anderer Auskraglänge.</translation>
    </message>
    <message>
        <source>No job with a production cut has a tool of this library, at the same stick-out.</source>
        <translation>Kein Auftrag mit Produktionsschnitt hat ein Werkzeug dieser Bibliothek mit gleicher Auskraglänge.</translation>
    </message>
    <message>
        <source>When this job was done before, %1 ran quietly at this speed. One test confirms it here.</source>
        <translation>Als dieser Auftrag zuletzt lief, waren %1 bei dieser Drehzahl ruhig. Ein Test bestätigt das hier.</translation>
    </message>
    <message>
        <source>Remembered from when this job was done before. Run it as a test, and be ready to stop.</source>
        <translation>Von einem früheren Lauf dieses Auftrags. Fahren Sie ihn als Test, und seien Sie bereit anzuhalten.</translation>
    </message>
    <message>
        <source>This learner takes nothing from the cuts of other jobs.</source>
        <translation>Dieses Lernverfahren übernimmt nichts aus den Schnitten anderer Aufträge.</translation>
    </message>
    <message>
        <source>The cuts here contradict what the shop remembers, above all from %1, so Lobewise now goes by them alone. Check that the tool is the one that is named. If the machine has crashed or was rebuilt, say so in the shop&apos;s book.</source>
        <translation>Die Schnitte hier widersprechen der Erinnerung der Werkstatt, vor allem aus %1, daher richtet sich Lobewise nun allein nach ihnen. Prüfen Sie, ob das Werkzeug das genannte ist. Hatte die Maschine einen Crash oder wurde sie überholt, vermerken Sie das im Werkstattbuch.</translation>
    </message>
    <message>
        <source>Lobewise does not follow %1</source>
        <translation>Lobewise folgt %1 nicht</translation>
    </message>
    <message>
        <source>it moves a further axis</source>
        <translation>sie bewegt eine weitere Achse</translation>
    </message>
    <message>
        <source>it rotates the coordinates</source>
        <translation>sie dreht die Koordinaten</translation>
    </message>
    <message>
        <source>it turns a rotary axis, and nothing is followed until that is back at 0</source>
        <translation>sie dreht eine Rundachse, und nichts wird verfolgt, bis diese wieder auf 0 steht</translation>
    </message>
    <message>
        <source>it uses a value that only the machine knows</source>
        <translation>sie nutzt einen Wert, den nur die Maschine kennt</translation>
    </message>
    <message>
        <source>no arc has these ends and this centre or radius</source>
        <translation>kein Bogen hat diese Enden und diesen Mittelpunkt oder Radius</translation>
    </message>
    <message>
        <source>it compensates the cutter outside the XY plane</source>
        <translation>sie korrigiert den Fräserradius außerhalb der XY-Ebene</translation>
    </message>
    <message>
        <source>it drills outside the XY plane</source>
        <translation>sie bohrt außerhalb der XY-Ebene</translation>
    </message>
    <message>
        <source>the program is past the limit of %1 moves</source>
        <translation>das Programm überschreitet die Grenze von %1 Bewegungen</translation>
    </message>
    <message>
        <source>has no move at a feed, so it is no milling program in G-code</source>
        <translation>hat keine Bewegung im Vorschub und ist daher kein Fräsprogramm in G-Code</translation>
    </message>
    <message>
        <source>the program is past the limit of %1 tools</source>
        <translation>das Programm überschreitet die Grenze von %1 Werkzeugen</translation>
    </message>
    <message>
        <source>%1 is no G-code that Lobewise knows</source>
        <translation>%1 ist kein G-Code, den Lobewise kennt</translation>
    </message>
    <message>
        <source>its condition depends on a value that only the machine knows</source>
        <translation>ihre Bedingung hängt von einem Wert ab, den nur die Maschine kennt</translation>
    </message>
    <message>
        <source>it calls a program that is not in this file</source>
        <translation>sie ruft ein Programm auf, das nicht in dieser Datei steht</translation>
    </message>
    <message>
        <source>is no STL file, or is cut short</source>
        <translation>ist keine STL-Datei oder ist unvollständig</translation>
    </message>
    <message>
        <source>the program repeats more than %1 lines, and may never end</source>
        <translation>das Programm wiederholt mehr als %1 Zeilen und endet womöglich nie</translation>
    </message>
    <message>
        <source>subprograms are nested more than %1 deep, so one calls itself without end</source>
        <translation>Unterprogramme sind mehr als %1 tief verschachtelt, eines ruft sich also endlos selbst auf</translation>
    </message>
    <message>
        <source>It shares lines with other moves, so set %1 rpm in CAM.</source>
        <translation>Sie teilt Zeilen mit anderen Bewegungen. Stellen Sie im CAM %1 1/min ein.</translation>
    </message>
    <message>
        <source>the path is past the limit of %1 times the tool&apos;s radius</source>
        <translation>die Bahn überschreitet die Grenze von %1 Werkzeugradien</translation>
    </message>
    <message>
        <source>Line %1 is not checked: %2</source>
        <translation>Zeile %1 wird nicht geprüft: %2</translation>
    </message>
    <message>
        <source>It takes more power than the spindle has.</source>
        <translation>Das braucht mehr Leistung, als die Spindel hat.</translation>
    </message>
    <message>
        <source>It takes more torque than the spindle has.</source>
        <translation>Das braucht mehr Drehmoment, als die Spindel hat.</translation>
    </message>
    <message>
        <source>It is deeper than the flutes.</source>
        <translation>Der Schnitt ist tiefer als die Schneiden.</translation>
    </message>
    <message>
        <source>It may break the tool.</source>
        <translation>Das Werkzeug kann brechen.</translation>
    </message>
    <message>
        <source>It bends the tool or the part too far.</source>
        <translation>Werkzeug oder Werkstück biegen sich zu stark.</translation>
    </message>
    <message>
        <source>The holder may touch the stock.</source>
        <translation>Der Halter kann das Rohteil berühren.</translation>
    </message>
    <message>
        <source>The surface speed is above the job&apos;s highest.</source>
        <translation>Die Schnittgeschwindigkeit liegt über der höchsten des Auftrags.</translation>
    </message>
    <message>
        <source>The spindle does not have this speed.</source>
        <translation>Die Spindel hat diese Drehzahl nicht.</translation>
    </message>
    <message>
        <source>The feed is above the machine&apos;s highest.</source>
        <translation>Der Vorschub liegt über dem höchsten der Maschine.</translation>
    </message>
    <message>
        <source>Likely stable.</source>
        <translation>Wahrscheinlich stabil.</translation>
    </message>
    <message>
        <source>It cuts nothing.</source>
        <translation>Hier wird nichts geschnitten.</translation>
    </message>
    <message>
        <source>Likely to chatter, %1 deep and %2 wide.</source>
        <translation>Rattert wahrscheinlich, %1 tief und %2 breit.</translation>
    </message>
    <message>
        <source>It may chatter, %1 deep and %2 wide.</source>
        <translation>Kann rattern, %1 tief und %2 breit.</translation>
    </message>
    <message>
        <source>Likely stable, but only by an estimate from the tool&apos;s size.</source>
        <translation>Wahrscheinlich stabil, aber nur aus der Werkzeuggröße geschätzt.</translation>
    </message>
    <message>
        <source>A feed of %1 a tooth is well above the job&apos;s chip load.</source>
        <translation>Ein Vorschub von %1 je Zahn liegt deutlich über dem des Auftrags.</translation>
    </message>
    <message>
        <source>A rapid move goes through the stock, %1 deep.</source>
        <translation>Ein Eilgang fährt %1 tief durch das Rohteil.</translation>
    </message>
    <message>
        <source>Plunging and drilling are not judged.</source>
        <translation>Eintauchen und Bohren werden nicht beurteilt.</translation>
    </message>
    <message>
        <source>The path cannot be followed here.</source>
        <translation>Die Bahn lässt sich hier nicht verfolgen.</translation>
    </message>
    <message>
        <source>No comment gives the tool&apos;s size. Choose its job.</source>
        <translation>Kein Kommentar nennt die Werkzeuggröße. Wählen Sie seinen Auftrag.</translation>
    </message>
    <message>
        <source>This kind of tool is not judged.</source>
        <translation>Diese Art Werkzeug wird nicht beurteilt.</translation>
    </message>
    <message>
        <source>This tool cannot be estimated. Choose its job.</source>
        <translation>Dieses Werkzeug lässt sich nicht schätzen. Wählen Sie seinen Auftrag.</translation>
    </message>
    <message>
        <source>No speed is given, or the spindle stands or turns backwards.</source>
        <translation>Es ist keine Drehzahl angegeben, oder die Spindel steht oder dreht rückwärts.</translation>
    </message>
    <message>
        <source>The move has no feed.</source>
        <translation>Die Bewegung hat keinen Vorschub.</translation>
    </message>
    <message>
        <source>The stock&apos;s model is taken to be in inches, as the program is.</source>
        <translation>Das Modell des Rohteils gilt wie das Programm in Zoll.</translation>
    </message>
    <message>
        <source>It cuts nothing. Check the stock, and any cutter compensation.</source>
        <translation>Hier wird nichts geschnitten. Prüfen Sie Rohteil und Radiuskorrektur.</translation>
    </message>
    <message>
        <source>is only for a program that sets no speed</source>
        <translation>gilt nur für ein Programm ohne Drehzahl</translation>
    </message>
    <message>
        <source>The stock is only proposed from the path, with its top at Z %1. Confirm it, since all depths and widths follow from it.</source>
        <translation>Das Rohteil ist nur aus der Bahn vorgeschlagen, mit der Oberseite bei Z %1. Bestätigen Sie es, denn alle Tiefen und Breiten folgen daraus.</translation>
    </message>
    <message>
        <source>one tool is past the limit of %1 different speeds, widths and feeds</source>
        <translation>ein Werkzeug überschreitet die Grenze von %1 verschiedenen Drehzahlen, Breiten und Vorschüben</translation>
    </message>
    <message>
        <source>Its job has no speed for it.</source>
        <translation>Sein Auftrag hat dafür keine Drehzahl.</translation>
    </message>
    <message>
        <source>It is best as it is.</source>
        <translation>So ist es am besten.</translation>
    </message>
    <message>
        <source>Set the spindle to %1 rpm, and check it again.</source>
        <translation>Stellen Sie die Spindel auf %1 1/min und prüfen Sie erneut.</translation>
    </message>
    <message>
        <source>Run it at %1 rpm.</source>
        <translation>Fahren Sie mit %1 1/min.</translation>
    </message>
    <message>
        <source>No speed will do. Take a shorter or thicker tool.</source>
        <translation>Keine Drehzahl genügt. Nehmen Sie ein kürzeres oder dickeres Werkzeug.</translation>
    </message>
    <message>
        <source>No speed will do. At %1 rpm, set a stepdown of %2 in CAM, or clear adaptively with a stepover of %3.</source>
        <translation>Keine Drehzahl genügt. Stellen Sie im CAM bei %1 1/min eine Tiefenzustellung von %2 ein, oder räumen Sie adaptiv mit %3 seitlicher Zustellung.</translation>
    </message>
    <message>
        <source>No speed will do. At %1 rpm, set a stepdown of %2 in CAM.</source>
        <translation>Keine Drehzahl genügt. Stellen Sie im CAM bei %1 1/min eine Tiefenzustellung von %2 ein.</translation>
    </message>
    <message>
        <source>It stays as it is, since line %1 is not checked or has no feed per minute.</source>
        <translation>Sie bleibt, wie sie ist, da Zeile %1 nicht geprüft ist oder keinen Vorschub je Minute hat.</translation>
    </message>
    <message>
        <source>No speed is changed by an estimate. Start this tool&apos;s job.</source>
        <translation>Eine Schätzung ändert keine Drehzahl. Beginnen Sie den Auftrag dieses Werkzeugs.</translation>
    </message>
    <message>
        <source>is for a tool of %1, and T%2 of the program has %3</source>
        <translation>gilt für ein Werkzeug von %1, und T%2 des Programms hat %3</translation>
    </message>
    <message>
        <source>T%1 has %2 teeth by the program, and %3 in its job, which counts.</source>
        <translation>T%1 hat laut Programm %2 Zähne und in seinem Auftrag %3. Der Auftrag gilt.</translation>
    </message>
    <message>
        <source>Jobs on several machines, in several materials or with other teeth fit T%1. Choose its job.</source>
        <translation>Zu T%1 passen Aufträge auf mehreren Maschinen, in mehreren Werkstoffen oder mit anderer Zähnezahl. Wählen Sie seinen Auftrag.</translation>
    </message>
    <message>
        <source>T%1 is taken for the tool of %2, in %3 and sticking out %4.</source>
        <translation>T%1 gilt als das Werkzeug von %2, in %3 und mit %4 Auskragung.</translation>
    </message>
    <message>
        <source>the program has no tool %1</source>
        <translation>das Programm hat kein Werkzeug %1</translation>
    </message>
    <message>
        <source>Its shape (%1) is not modelled, only flat, bull-nose and ball end mills and face mills.</source>
        <translation>Seine Form (%1) wird nicht modelliert, nur Schaft-, Torus-, Kugel- und Planfräser.</translation>
    </message>
    <message>
        <source>The library does not give this face mill&apos;s lead angle. Enter it as a tool with inserts.</source>
        <translation>Die Bibliothek nennt den Einstellwinkel dieses Planfräsers nicht. Geben Sie ihn als Werkzeug mit Wendeplatten ein.</translation>
    </message>
    <message>
        <source>Its corner radius of %1 is more than half the diameter.</source>
        <translation>Sein Eckenradius von %1 ist größer als der halbe Durchmesser.</translation>
    </message>
    <message>
        <source>%1 is another tool: the cuts were made with another corner radius or lead angle.</source>
        <translation>%1 ist ein anderes Werkzeug: Die Schnitte wurden mit anderem Eckenradius oder Einstellwinkel gemacht.</translation>
    </message>
    <message>
        <source>a tilted tool is not modelled, only an upright one</source>
        <translation>ein angestelltes Werkzeug wird nicht modelliert, nur ein senkrechtes</translation>
    </message>
    <message>
        <source>%1 is more than half the diameter. A ball has %2.</source>
        <translation>%1 ist mehr als der halbe Durchmesser. Eine Kugel hat %2.</translation>
    </message>
    <message>
        <source>has no channel of force</source>
        <translation>hat keinen Kraftkanal</translation>
    </message>
    <message>
        <source>needs two revolutions at %1 rpm, with 16 samples or more in each</source>
        <translation>braucht zwei Umdrehungen bei %1 U/min mit je mindestens 16 Abtastwerten</translation>
    </message>
    <message>
        <source>this tool leaves no square edge to step over from. Start on a fresh edge.</source>
        <translation>dieses Werkzeug hinterlässt keine rechtwinklige Kante zum seitlichen Zustellen. Beginnen Sie an einer frischen Kante.</translation>
    </message>
    <message>
        <source>It leaves stock on the wall, so offset the tool by %1 towards that. The wall is then %2 % likely within ±%3.</source>
        <translation>Es bleibt Aufmaß auf der Wand, versetzen Sie das Werkzeug also um %1 zu ihr hin. Die Wand liegt dann zu %2 % innerhalb ±%3.</translation>
    </message>
    <message>
        <source>It takes too much from the wall, so offset the tool by %1 away from that. The wall is then %2 % likely within ±%3.</source>
        <translation>Es wird zu viel von der Wand abgetragen, versetzen Sie das Werkzeug also um %1 von ihr weg. Die Wand liegt dann zu %2 % innerhalb ±%3.</translation>
    </message>
    <message>
        <source>It needs no offset. The wall is %2 % likely within ±%3.</source>
        <translation>Kein Versatz nötig. Die Wand liegt zu %2 % innerhalb ±%3.</translation>
    </message>
    <message>
        <source>This cut is likely to hold the tolerance. A stable test confirms it.</source>
        <translation>Dieser Schnitt hält die Toleranz wahrscheinlich ein. Ein stabiler Test bestätigt ihn.</translation>
    </message>
    <message>
        <source>Cut this without an offset. If it is stable, measure the foot of its wall, and enter the error with the cut.</source>
        <translation>Ohne Versatz schneiden. Ist der Schnitt stabil, den Fuß der Wand messen und den Fehler beim Schnitt eintragen.</translation>
    </message>
    <message>
        <source>No cut of this depth and width is likely to run quietly within the limits. Leave less stock, or take several passes.</source>
        <translation>Kein Schnitt dieser Tiefe und Breite läuft voraussichtlich ruhig und innerhalb der Grenzen. Lassen Sie weniger Aufmaß, oder fahren Sie mehrere Bahnen.</translation>
    </message>
    <message>
        <source>No cut is likely to hold ±%1. A tolerance of ±%2 would hold, and so would this one in passes of %3.</source>
        <translation>Kein Schnitt hält voraussichtlich ±%1. Eine Toleranz von ±%2 wäre einzuhalten, ebenso diese mit Zustellungen von %3.</translation>
    </message>
    <message>
        <source>No cut is likely to hold ±%1, even in shallower passes. A tolerance of ±%2 would hold.</source>
        <translation>Kein Schnitt hält voraussichtlich ±%1, auch nicht mit flacheren Zustellungen. Eine Toleranz von ±%2 wäre einzuhalten.</translation>
    </message>
    <message>
        <source>No faster cut is worth measuring another wall for.</source>
        <translation>Für keinen schnelleren Schnitt lohnt es sich, eine weitere Wand zu messen.</translation>
    </message>
    <message>
        <source>Lobes straight from an FRF have x and y alone. With modes in z, fit the modes and take their lobes.</source>
        <translation>Stabilitätskarten direkt aus einem Frequenzgang haben nur x und y. Mit Moden in z passen Sie die Moden an und nehmen deren Karte.</translation>
    </message>
    <message>
        <source>T%1 has a corner radius of %2 by the program, and %3 in its job, which counts.</source>
        <translation>T%1 hat laut Programm einen Eckenradius von %2, im Auftrag aber %3; dieser gilt.</translation>
    </message>
    <message>
        <source>the model-free learner knows no walls</source>
        <translation>das modellfreie Lernverfahren kennt keine Wände</translation>
    </message>
    <message>
        <source>Measure the foot of the wall that was cut at %1 rpm, and enter its error in the cut log of the full view.</source>
        <translation>Messen Sie den Fuß der Wand, die mit %1 U/min geschnitten wurde, und tragen Sie ihren Fehler in die Schnittliste der vollen Ansicht ein.</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>Aluminium 6061-T6 on a flexure, 26 real cuts</source>
        <translation>Aluminium 6061-T6 auf Blattfedern, 26 echte Schnitte</translation>
    </message>
    <message>
        <source>Aluminium 6061-T6 on a flexure</source>
        <translation>Aluminium 6061-T6 auf Blattfedern</translation>
    </message>
    <message>
        <source>No tap test and no force model</source>
        <translation>Ohne Klopftest und Kraftmodell</translation>
    </message>
    <message>
        <source>Aluminium 7075 on a platform, 26 modes</source>
        <translation>Aluminium 7075 auf einer Plattform, 26 Moden</translation>
    </message>
    <message>
        <source>Steel 1018 with process damping, 55 simulated cuts</source>
        <translation>Stahl 1018 mit Prozessdämpfung, 55 simulierte Schnitte</translation>
    </message>
    <message>
        <source>Turning, learned from five stable cuts (after Ahmadi, 2022)</source>
        <translation>Drehen, aus fünf stabilen Schnitten gelernt (nach Ahmadi, 2022)</translation>
    </message>
</context>
<context>
    <name>FigureMenu</name>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Alles zeigen</translation>
    </message>
    <message>
        <source>Change how a figure is exported</source>
        <translation>Export einer Abbildung ändern</translation>
    </message>
</context>
<context>
    <name>JobFacts</name>
    <message>
        <source>Job</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>none (the values are as entered)</source>
        <translation>keiner (die Werte sind wie eingegeben)</translation>
    </message>
    <message>
        <source>new</source>
        <translation>neu</translation>
    </message>
    <message>
        <source>worn</source>
        <translation>verschlissen</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Werkstoff</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Maschine</translation>
    </message>
    <message>
        <source>Tap test</source>
        <translation>Klopftest</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keiner</translation>
    </message>
    <message>
        <source>from another job</source>
        <translation>aus einem anderen Auftrag</translation>
    </message>
    <message>
        <source>Other jobs learned from</source>
        <translation>Aus anderen Aufträgen gelernt</translation>
    </message>
</context>
<context>
    <name>MaterialPresets</name>
    <message>
        <source>What a carbide tool is run at in this material.</source>
        <translation>Womit Hartmetall in diesem Werkstoff gefahren wird.</translation>
    </message>
    <message>
        <source>Surface speed from</source>
        <translation>Schnittgeschw. von</translation>
    </message>
    <message>
        <source>Surface speed to</source>
        <translation>Schnittgeschw. bis</translation>
    </message>
    <message>
        <source>Chip load (% of diameter)</source>
        <translation>Zahnvorschub (% des Durchmessers)</translation>
    </message>
    <message>
        <source>The feed per tooth of an end mill, as a share of its diameter.</source>
        <translation>Der Zahnvorschub eines Schaftfräsers als Anteil seines Durchmessers.</translation>
    </message>
    <message>
        <source>Leave it if you do not know: test cuts will tell.</source>
        <translation>Lassen Sie es, wenn Sie es nicht wissen: die Versuche zeigen es.</translation>
    </message>
    <message>
        <source>Your own, from %1</source>
        <translation>Eigener, nach %1</translation>
    </message>
    <message>
        <source>%1, our own</source>
        <translation>%1, eigener</translation>
    </message>
    <message>
        <source>With high-speed steel</source>
        <translation>Mit Schnellarbeitsstahl</translation>
    </message>
    <message>
        <source>What an uncoated tool of high-speed steel is run at.</source>
        <translation>Womit ein unbeschichtetes Werkzeug aus Schnellarbeitsstahl gefahren wird.</translation>
    </message>
    <message>
        <source>For the modes of a thin wall or a long part.</source>
        <translation>Für die Moden einer dünnen Wand oder eines langen Teils.</translation>
    </message>
    <message>
        <source>Modulus (GPa)</source>
        <translation>E-Modul (GPa)</translation>
    </message>
    <message>
        <source>Density (kg/m³)</source>
        <translation>Dichte (kg/m³)</translation>
    </message>
</context>
<context>
    <name>MaterialStore</name>
    <message>
        <source>Aluminium 6061-T6</source>
        <translation>Aluminium 6061-T6</translation>
    </message>
    <message>
        <source>Aluminium 7075</source>
        <translation>Aluminium 7075</translation>
    </message>
    <message>
        <source>Soft wrought aluminium</source>
        <translation>Weiche Aluminium-Knetlegierung</translation>
    </message>
    <message>
        <source>Steel 1018</source>
        <translation>Stahl 1018</translation>
    </message>
    <message>
        <source>Mild steel</source>
        <translation>Baustahl</translation>
    </message>
    <message>
        <source>Low-alloy steel</source>
        <translation>Niedriglegierter Stahl</translation>
    </message>
    <message>
        <source>Austenitic stainless steel</source>
        <translation>Austenitischer Edelstahl</translation>
    </message>
    <message>
        <source>Grey cast iron</source>
        <translation>Grauguss</translation>
    </message>
    <message>
        <source>Brass</source>
        <translation>Messing</translation>
    </message>
    <message>
        <source>Steel 4140</source>
        <translation>Stahl 4140 (42CrMo4)</translation>
    </message>
    <message>
        <source>Tool steel</source>
        <translation>Werkzeugstahl</translation>
    </message>
    <message>
        <source>Hardened steel (55 HRC)</source>
        <translation>Gehärteter Stahl (55 HRC)</translation>
    </message>
    <message>
        <source>Something else</source>
        <translation>Etwas anderes</translation>
    </message>
    <message>
        <source>Copper</source>
        <translation>Kupfer</translation>
    </message>
    <message>
        <source>Bronze</source>
        <translation>Bronze</translation>
    </message>
    <message>
        <source>Steel 1045</source>
        <translation>Stahl 1045</translation>
    </message>
    <message>
        <source>Steel 4340</source>
        <translation>Stahl 4340</translation>
    </message>
    <message>
        <source>Stainless steel 17-4 PH</source>
        <translation>Edelstahl 17-4 PH</translation>
    </message>
    <message>
        <source>Plastic</source>
        <translation>Kunststoff</translation>
    </message>
    <message>
        <source>Hardwood</source>
        <translation>Hartholz</translation>
    </message>
    <message>
        <source>Softwood</source>
        <translation>Weichholz</translation>
    </message>
    <message>
        <source>MDF or plywood</source>
        <translation>MDF oder Sperrholz</translation>
    </message>
</context>
<context>
    <name>MeasurementCharts</name>
    <message>
        <source>Frequency (Hz)</source>
        <translation>Frequenz (Hz)</translation>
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
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Anpassung</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Mode</translation>
    </message>
    <message>
        <source>Coh.</source>
        <translation>Koh.</translation>
    </message>
    <message>
        <source>Coherence</source>
        <translation>Kohärenz</translation>
    </message>
    <message>
        <source>Estimated, not measured</source>
        <translation>Geschätzt, nicht gemessen</translation>
    </message>
    <message>
        <source>Receptance (µm/N)</source>
        <translation>Nachgiebigkeit (µm/N)</translation>
    </message>
    <message>
        <source>Size (%)</source>
        <translation>Betrag (%)</translation>
    </message>
    <message>
        <source>Tooth harmonics</source>
        <translation>Zahneingriffsharmonische</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Zeit (s)</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>In the cut</source>
        <translation>Im Eingriff</translation>
    </message>
    <message>
        <source>A true pole stands in every order. Click a column to take it</source>
        <translation>Ein echter Pol steht in jeder Ordnung. Klicken Sie auf eine Säule, um sie zu wählen</translation>
    </message>
    <message>
        <source>Model order</source>
        <translation>Modellordnung</translation>
    </message>
    <message>
        <source>Spectrum, in dB</source>
        <translation>Spektrum, in dB</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>Gewählt</translation>
    </message>
    <message>
        <source>Steady</source>
        <translation>Beständig</translation>
    </message>
    <message>
        <source>Not steady</source>
        <translation>Unbeständig</translation>
    </message>
    <message>
        <source>Force (N/mm)</source>
        <translation>Kraft (N/mm)</translation>
    </message>
    <message>
        <source>Feed per tooth</source>
        <translation>Zahnvorschub</translation>
    </message>
    <message>
        <source>Misfit</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>Fit, %1</source>
        <translation>Anpassung, %1</translation>
    </message>
    <message>
        <source>Measured, %1</source>
        <translation>Gemessen, %1</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Schnitt</translation>
    </message>
    <message>
        <source>Chance of a stable cut (%)</source>
        <translation>Chance auf Stabilität (%)</translation>
    </message>
</context>
<context>
    <name>MillingJobForm</name>
    <message>
        <source>Diameter</source>
        <translation>Durchmesser</translation>
    </message>
    <message>
        <source>Of the cutting edges.</source>
        <translation>An den Schneiden.</translation>
    </message>
    <message>
        <source>Teeth</source>
        <translation>Zähne</translation>
    </message>
    <message>
        <source>The number of flutes or inserts.</source>
        <translation>Die Zahl der Schneiden oder Wendeplatten.</translation>
    </message>
    <message>
        <source>Helix (°)</source>
        <translation>Drall (°)</translation>
    </message>
    <message>
        <source>How steeply the flutes wind, or the inserts lean. Empty for 30, and with inserts for 10.</source>
        <translation>Wie steil die Schneiden gedrallt oder die Platten geneigt sind. Leer für 30, bei Wendeplatten für 10.</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Teilung</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>Gleich</translation>
    </message>
    <message>
        <source>Uneven</source>
        <translation>Ungleich</translation>
    </message>
    <message>
        <source>Uneven is also sold as variable pitch. Known angles go into the full view.</source>
        <translation>Wird auch als Ungleichteilung verkauft. Bekannte Winkel gehören in die volle Ansicht.</translation>
    </message>
    <message>
        <source>Width of cut</source>
        <translation>Eingriffsbreite</translation>
    </message>
    <message>
        <source>The step-over: a length, or a share of the diameter. A slot is 100 %.</source>
        <translation>Die seitliche Zustellung: eine Länge oder ein Anteil des Durchmessers. Eine Vollnut ist 100 %.</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>In climb milling, each tooth enters where the chip is thickest.</source>
        <translation>Im Gleichlauf tritt jeder Zahn dort ein, wo der Span am dicksten ist.</translation>
    </message>
    <message>
        <source>Feed per tooth</source>
        <translation>Zahnvorschub</translation>
    </message>
    <message>
        <source>The chip load that the tool&apos;s maker gives.</source>
        <translation>Der Zahnvorschub nach Angabe des Werkzeugherstellers.</translation>
    </message>
    <message>
        <source>Not in the library, so please fill in: %1.</source>
        <translation>Nicht in der Bibliothek, bitte ergänzen: %1.</translation>
    </message>
    <message>
        <source>The part fixes</source>
        <translation>Das Teil bestimmt</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>The width</source>
        <translation>Die Breite</translation>
    </message>
    <message>
        <source>The depth</source>
        <translation>Die Tiefe</translation>
    </message>
    <message>
        <source>Lobewise chooses the rest. A free width often removes several times as much.</source>
        <translation>Den Rest wählt Lobewise. Eine freie Breite trägt oft ein Mehrfaches ab.</translation>
    </message>
    <message>
        <source>Depth of cut</source>
        <translation>Schnitttiefe</translation>
    </message>
    <message>
        <source>Along the tool: a length, or a share of the diameter.</source>
        <translation>Längs des Werkzeugs: eine Länge oder ein Anteil des Durchmessers.</translation>
    </message>
    <message>
        <source>The part is</source>
        <translation>Das Teil ist</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>Massiv</translation>
    </message>
    <message>
        <source>A thin wall</source>
        <translation>Eine dünne Wand</translation>
    </message>
    <message>
        <source>Loosely held</source>
        <translation>Lose gespannt</translation>
    </message>
    <message>
        <source>A wall or a loose part chatters long before the tool does.</source>
        <translation>Eine Wand oder ein loses Teil rattert lange vor dem Werkzeug.</translation>
    </message>
    <message>
        <source>Wall thickness</source>
        <translation>Wanddicke</translation>
    </message>
    <message>
        <source>That which the cut leaves.</source>
        <translation>Die nach dem Schnitt bleibt.</translation>
    </message>
    <message>
        <source>Wall height</source>
        <translation>Wandhöhe</translation>
    </message>
    <message>
        <source>From its foot, or from the jaws, to its free top.</source>
        <translation>Vom Fuß oder von den Backen bis zur freien Oberkante.</translation>
    </message>
    <message>
        <source>Wall length</source>
        <translation>Wandlänge</translation>
    </message>
    <message>
        <source>Along the feed.</source>
        <translation>In Vorschubrichtung.</translation>
    </message>
    <message>
        <source>Machining centre</source>
        <translation>Bearbeitungszentrum</translation>
    </message>
    <message>
        <source>Toolroom or knee mill</source>
        <translation>Werkzeug- oder Konsolfräse</translation>
    </message>
    <message>
        <source>Benchtop mill</source>
        <translation>Tischfräse</translation>
    </message>
    <message>
        <source>Router</source>
        <translation>Portalfräse</translation>
    </message>
    <message>
        <source>Desktop router</source>
        <translation>Desktop-Fräse</translation>
    </message>
    <message>
        <source>Robot</source>
        <translation>Roboter</translation>
    </message>
    <message>
        <source>Corner radius</source>
        <translation>Eckenradius</translation>
    </message>
    <message>
        <source>Empty for a sharp corner, and 50 % for a ball.</source>
        <translation>Leer für eine scharfe Ecke, 50 % für eine Kugel.</translation>
    </message>
    <message>
        <source>Lead angle (°)</source>
        <translation>Einstellwinkel (°)</translation>
    </message>
    <message>
        <source>Of the edge against the floor: 90 for a square shoulder, and often 45 in a face mill.</source>
        <translation>Der Schneide zum Boden: 90 für eine rechtwinklige Schulter, beim Planfräser oft 45.</translation>
    </message>
    <message>
        <source>Both: finishing</source>
        <translation>Beides: Schlichten</translation>
    </message>
    <message>
        <source>Tolerance ±</source>
        <translation>Toleranz ±</translation>
    </message>
    <message>
        <source>Of the finished wall, on either side.</source>
        <translation>Der fertigen Wand, nach beiden Seiten.</translation>
    </message>
    <message>
        <source>Roughness Ra</source>
        <translation>Rauheit Ra</translation>
    </message>
    <message>
        <source>In finishing, the feed marks stay below it.</source>
        <translation>Beim Schlichten bleiben die Vorschubriefen darunter.</translation>
    </message>
</context>
<context>
    <name>MillingPanels</name>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>The chance of a stable cut over speed and width, at one depth.</source>
        <translation>Die Chance auf einen stabilen Schnitt über Drehzahl und Breite, bei einer Tiefe.</translation>
    </message>
    <message>
        <source>Kind of chatter</source>
        <translation>Art des Ratterns</translation>
    </message>
    <message>
        <source>Simulated: whether the vibration repeats with the teeth.</source>
        <translation>Simuliert: ob sich die Schwingung mit den Zähnen wiederholt.</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signale</translation>
    </message>
    <message>
        <source>There is no sound output. You can save the sound instead.</source>
        <translation>Es gibt keine Tonausgabe. Sie können den Ton stattdessen speichern.</translation>
    </message>
    <message>
        <source>Save the simulated sound</source>
        <translation>Simulierten Ton speichern</translation>
    </message>
    <message>
        <source>simulated cut</source>
        <translation>simulierter Schnitt</translation>
    </message>
    <message>
        <source>WAV sound (*.wav)</source>
        <translation>WAV-Ton (*.wav)</translation>
    </message>
    <message>
        <source>The sound was not saved.</source>
        <translation>Der Ton wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>Wall error</source>
        <translation>Wandfehler</translation>
    </message>
    <message>
        <source>How much stock a stable cut leaves on its wall, or takes too much.</source>
        <translation>Wie viel ein stabiler Schnitt auf seiner Wand stehen lässt oder zu viel abträgt.</translation>
    </message>
    <message>
        <source>Forces</source>
        <translation>Kräfte</translation>
    </message>
    <message>
        <source>Over one revolution of the cut on the card.</source>
        <translation>Über eine Umdrehung des Schnitts auf der Karte.</translation>
    </message>
    <message>
        <source>Compare with a dynamometer…</source>
        <translation>Mit einem Dynamometer vergleichen…</translation>
    </message>
    <message>
        <source>A record of the cut on the card. It is shifted to fit, and each axis gets the sign that fits.</source>
        <translation>Eine Aufzeichnung des Schnitts auf der Karte. Sie wird passend verschoben, und jede Achse erhält das passende Vorzeichen.</translation>
    </message>
    <message>
        <source>A dynamometer&apos;s record</source>
        <translation>Aufzeichnung eines Dynamometers</translation>
    </message>
    <message>
        <source>The record was not read.</source>
        <translation>Die Aufzeichnung wurde nicht gelesen.</translation>
    </message>
</context>
<context>
    <name>MillingTap</name>
    <message>
        <source>Measured on</source>
        <translation>Gemessen an</translation>
    </message>
    <message>
        <source>Tool, x and y alike</source>
        <translation>Werkzeug, x und y gleich</translation>
    </message>
    <message>
        <source>Tool x</source>
        <translation>Werkzeug x</translation>
    </message>
    <message>
        <source>Tool y</source>
        <translation>Werkzeug y</translation>
    </message>
    <message>
        <source>Workpiece x</source>
        <translation>Werkstück x</translation>
    </message>
    <message>
        <source>Workpiece y</source>
        <translation>Werkstück y</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Nicht verwendet</translation>
    </message>
    <message>
        <source>x is the direction of the feed.</source>
        <translation>x ist die Vorschubrichtung.</translation>
    </message>
    <message>
        <source>Tool z</source>
        <translation>Werkzeug z</translation>
    </message>
    <message>
        <source>Workpiece z</source>
        <translation>Werkstück z</translation>
    </message>
</context>
<context>
    <name>MillingView</name>
    <message>
        <source>Up (conventional)</source>
        <translation>Gegenlauf</translation>
    </message>
    <message>
        <source>Down (climb)</source>
        <translation>Gleichlauf</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Empty where it is that of the set-up.</source>
        <translation>Leer, wo der Wert des Aufbaus gilt.</translation>
    </message>
    <message>
        <source>uneven pitch</source>
        <translation>ungleiche Teilung</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Durchmesser</translation>
    </message>
    <message>
        <source>Of the cutting edges.</source>
        <translation>An den Schneiden.</translation>
    </message>
    <message>
        <source>Teeth</source>
        <translation>Zähne</translation>
    </message>
    <message>
        <source>The number of flutes or inserts.</source>
        <translation>Die Zahl der Schneiden oder Wendeplatten.</translation>
    </message>
    <message>
        <source>Helix (°)</source>
        <translation>Drall (°)</translation>
    </message>
    <message>
        <source>Pitch (°)</source>
        <translation>Teilung (°)</translation>
    </message>
    <message>
        <source>Each tooth&apos;s angle behind the tooth before, such as 70; 110; 70; 110. Empty for even pitch.</source>
        <translation>Der Winkel jedes Zahns hinter dem vorigen, etwa 70; 110; 70; 110. Leer bei gleicher Teilung.</translation>
    </message>
    <message>
        <source>Runout (µm)</source>
        <translation>Rundlauf (µm)</translation>
    </message>
    <message>
        <source>For the map and for new cuts. Cuts in the log keep the value that they were made with.</source>
        <translation>Für die Karte und neue Schnitte. Erfasste Schnitte behalten den Wert, mit dem sie gemacht wurden.</translation>
    </message>
    <message>
        <source>Radial depth</source>
        <translation>Eingriffsbreite</translation>
    </message>
    <message>
        <source>Feed per tooth</source>
        <translation>Zahnvorschub</translation>
    </message>
    <message>
        <source>Body</source>
        <translation>Körper</translation>
    </message>
    <message>
        <source>What vibrates in this mode.</source>
        <translation>Was in dieser Mode schwingt.</translation>
    </message>
    <message>
        <source>Tool</source>
        <translation>Werkzeug</translation>
    </message>
    <message>
        <source>Workpiece</source>
        <translation>Werkstück</translation>
    </message>
    <message>
        <source>Pivot</source>
        <translation>Drehpunkt</translation>
    </message>
    <message>
        <source>The mode swings the flutes about a point this far above the tip. Empty if it moves them all alike.</source>
        <translation>Die Mode schwenkt die Schneiden um einen Punkt so weit über der Spitze. Leer, wenn sie alle gleich bewegt.</translation>
    </message>
    <message>
        <source>Vibration (µm)</source>
        <translation>Schwingung (µm)</translation>
    </message>
    <message>
        <source>The mean difference between displacements one tooth period apart.</source>
        <translation>Die mittlere Differenz der Auslenkungen im Abstand einer Zahnperiode.</translation>
    </message>
    <message>
        <source>Spindle power in the cut, less that when idling.</source>
        <translation>Spindelleistung im Schnitt, abzüglich Leerlauf.</translation>
    </message>
    <message>
        <source>Milling</source>
        <translation>Fräsen</translation>
    </message>
    <message>
        <source>Axial depth</source>
        <translation>Axiale Schnitttiefe</translation>
    </message>
    <message>
        <source>%1, teeth: %2</source>
        <translation>%1, Zähne: %2</translation>
    </message>
    <message>
        <source>%1 %2-flute carbide</source>
        <translation>%1 VHM, %2 Schneiden</translation>
    </message>
    <message>
        <source>%1 %2-flute high-speed steel</source>
        <translation>%1 HSS, %2 Schneiden</translation>
    </message>
    <message>
        <source>%1 cutter with %2 inserts</source>
        <translation>%1 Fräser mit %2 Wendeplatten</translation>
    </message>
    <message>
        <source>measured spindle</source>
        <translation>gemessene Spindel</translation>
    </message>
    <message>
        <source>taper %1</source>
        <translation>Kegel %1</translation>
    </message>
    <message>
        <source>Stick-out</source>
        <translation>Auskraglänge</translation>
    </message>
    <message>
        <source>Holder</source>
        <translation>Halter</translation>
    </message>
    <message>
        <source>How steeply the flutes wind. 0 for straight teeth.</source>
        <translation>Wie steil die Schneiden gedrallt sind. 0 für gerade Zähne.</translation>
    </message>
    <message>
        <source>How far each tooth stands out, such as 0; 1; 9. Empty for none.</source>
        <translation>Wie weit jeder Zahn vorsteht, etwa 0; 1; 9. Leer für keinen.</translation>
    </message>
    <message>
        <source>The width of the cut: a length, or a share of the diameter such as 40 %.</source>
        <translation>Die Schnittbreite: eine Länge oder ein Anteil des Durchmessers wie 40 %.</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>collet</source>
        <translation>Spannzange</translation>
    </message>
    <message>
        <source>shrink fit</source>
        <translation>Schrumpffutter</translation>
    </message>
    <message>
        <source>hydraulic</source>
        <translation>Hydrodehnfutter</translation>
    </message>
    <message>
        <source>side lock</source>
        <translation>Weldon</translation>
    </message>
    <message>
        <source>arbor</source>
        <translation>Aufsteckdorn</translation>
    </message>
    <message>
        <source>%1 shank</source>
        <translation>Schaft %1</translation>
    </message>
    <message>
        <source>%1 neck</source>
        <translation>Hals %1</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Teil</translation>
    </message>
    <message>
        <source>loosely held</source>
        <translation>lose gespannt</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Wand</translation>
    </message>
    <message>
        <source>%1 thick, %2 high, %3 long</source>
        <translation>%1 dick, %2 hoch, %3 lang</translation>
    </message>
    <message>
        <source>Holder length</source>
        <translation>Halterlänge</translation>
    </message>
    <message>
        <source>From the spindle&apos;s nose to its face.</source>
        <translation>Von der Spindelnase bis zu seiner Stirnfläche.</translation>
    </message>
    <message>
        <source>Another kind also has its usual shape.</source>
        <translation>Eine andere Art hat auch ihre übliche Form.</translation>
    </message>
    <message>
        <source>From the holder&apos;s face to the tip.</source>
        <translation>Von der Stirnfläche des Halters bis zur Spitze.</translation>
    </message>
    <message>
        <source>ball</source>
        <translation>Kugel</translation>
    </message>
    <message>
        <source>%1 corner radius</source>
        <translation>%1 Eckenradius</translation>
    </message>
    <message>
        <source>%1° lead angle</source>
        <translation>%1° Einstellwinkel</translation>
    </message>
    <message>
        <source>Corner radius</source>
        <translation>Eckenradius</translation>
    </message>
    <message>
        <source>0 for a sharp corner, and half the diameter for a ball.</source>
        <translation>0 für eine scharfe Ecke, der halbe Durchmesser für eine Kugel.</translation>
    </message>
    <message>
        <source>Lead angle (°)</source>
        <translation>Einstellwinkel (°)</translation>
    </message>
    <message>
        <source>Of the edge against the floor: 90 for a square shoulder, and often 45 in a face mill.</source>
        <translation>Der Schneide zum Boden: 90 für eine rechtwinklige Schulter, beim Planfräser oft 45.</translation>
    </message>
    <message>
        <source>x is the feed direction, and z the tool&apos;s axis. A direction with no mode is rigid.</source>
        <translation>x ist die Vorschubrichtung, z die Werkzeugachse. Eine Richtung ohne Mode ist starr.</translation>
    </message>
    <message>
        <source>Wall error</source>
        <translation>Wandfehler</translation>
    </message>
    <message>
        <source>At the foot of the wall, as if no offset were entered. Positive where stock is left, and negative where too much is taken.</source>
        <translation>Am Fuß der Wand, als wäre kein Versatz eingegeben. Positiv, wo Aufmaß bleibt, negativ, wo zu viel abgetragen ist.</translation>
    </message>
</context>
<context>
    <name>MillingWindow</name>
    <message>
        <source>The prior was not changed.</source>
        <translation>Der Prior wurde nicht geändert.</translation>
    </message>
    <message>
        <source>Calibrate process damping</source>
        <translation>Prozessdämpfung kalibrieren</translation>
    </message>
    <message>
        <source>Import mean &amp;forces…</source>
        <translation>Mittlere &amp;Kräfte importieren…</translation>
    </message>
    <message>
        <source>&amp;Estimate the tool&apos;s modes…</source>
        <translation>Moden des Werk&amp;zeugs schätzen…</translation>
    </message>
    <message>
        <source>Estimate a fle&amp;xure&apos;s mode…</source>
        <translation>Mode einer Blatt&amp;federführung schätzen…</translation>
    </message>
    <message>
        <source>Calibrate &amp;process damping…</source>
        <translation>&amp;Prozessdämpfung kalibrieren…</translation>
    </message>
    <message>
        <source>Blank &amp;milling project</source>
        <translation>Leeres &amp;Fräsprojekt</translation>
    </message>
    <message>
        <source>Test c&amp;ut as G-code…</source>
        <translation>Versuch als &amp;G-Code…</translation>
    </message>
    <message>
        <source>Production cuts as Fus&amp;ion presets…</source>
        <translation>Fertigungsschnitte als Fusion-&amp;Voreinstellungen…</translation>
    </message>
    <message>
        <source>C&amp;hoose a cutter…</source>
        <translation>Fräser &amp;wählen…</translation>
    </message>
</context>
<context>
    <name>PageFlow</name>
    <message>
        <source>Figure %1. %2</source>
        <translation>Abbildung %1. %2</translation>
    </message>
</context>
<context>
    <name>ProgramFields</name>
    <message>
        <source>Stock: %1 to</source>
        <translation>Rohteil: %1 bis</translation>
    </message>
    <message>
        <source>Stock: %1 from</source>
        <translation>Rohteil: %1 von</translation>
    </message>
    <message>
        <source>In the program&apos;s coordinates. All depths and widths follow from the stock.</source>
        <translation>In den Koordinaten des Programms. Alle Tiefen und Breiten folgen aus dem Rohteil.</translation>
    </message>
    <message>
        <source>That of the jobs</source>
        <translation>Der der Aufträge</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Werkstoff</translation>
    </message>
    <message>
        <source>Jobs are matched by it, and tools without one are estimated in it.</source>
        <translation>Danach werden Aufträge zugeordnet und Werkzeuge ohne Auftrag geschätzt.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Drehzahl</translation>
    </message>
    <message>
        <source>The program sets none.</source>
        <translation>Das Programm setzt keine.</translation>
    </message>
    <message>
        <source>G41 and G42 add</source>
        <translation>G41 und G42 addieren</translation>
    </message>
    <message>
        <source>The radius</source>
        <translation>Den Radius</translation>
    </message>
    <message>
        <source>Only wear</source>
        <translation>Nur Verschleiß</translation>
    </message>
    <message>
        <source>With wear compensation, the path is that of the tool&apos;s centre already.</source>
        <translation>Bei Verschleißkorrektur ist die Bahn schon die der Werkzeugmitte.</translation>
    </message>
    <message>
        <source>Match or estimate</source>
        <translation>Zuordnen oder schätzen</translation>
    </message>
    <message>
        <source>The job that this tool&apos;s moves are judged by.</source>
        <translation>Der Auftrag, nach dem die Bewegungen dieses Werkzeugs beurteilt werden.</translation>
    </message>
    <message>
        <source>The open job</source>
        <translation>Der offene Auftrag</translation>
    </message>
</context>
<context>
    <name>ProgramText</name>
    <message>
        <source>In the air</source>
        <translation>In der Luft</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Gut</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Nicht geprüft</translation>
    </message>
    <message>
        <source>Doubtful</source>
        <translation>Zweifelhaft</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>Schlecht</translation>
    </message>
    <message>
        <source>Not judged</source>
        <translation>Nicht beurteilt</translation>
    </message>
    <message>
        <source>An estimate: %1, sticking out %2, in %3</source>
        <translation>Eine Schätzung: %1, Auskragung %2, in %3</translation>
    </message>
    <message>
        <source>%1 %2 to %3</source>
        <translation>%1 %2 bis %3</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Urteil</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Operation</translation>
    </message>
    <message>
        <source>Tool</source>
        <translation>Werkzeug</translation>
    </message>
    <message>
        <source>rpm</source>
        <translation>U/min</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minuten</translation>
    </message>
    <message>
        <source>Stable</source>
        <translation>Stabil</translation>
    </message>
    <message>
        <source>Worst line</source>
        <translation>Schlechteste Zeile</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>From line %1</source>
        <translation>Ab Zeile %1</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>%1 deep</source>
        <translation>%1 tief</translation>
    </message>
    <message>
        <source>%1 wide, from %2° to %3°</source>
        <translation>%1 breit, von %2° bis %3°</translation>
    </message>
    <message>
        <source>chip %1</source>
        <translation>Span %1</translation>
    </message>
    <message>
        <source>%1 likely stable</source>
        <translation>Zu %1 stabil</translation>
    </message>
    <message>
        <source>%1 % of the limit (%2)</source>
        <translation>%1 % der Grenze (%2)</translation>
    </message>
    <message>
        <source>too brief for chatter to grow fully</source>
        <translation>zu kurz, als dass Rattern ganz aufklingt</translation>
    </message>
    <message>
        <source>It takes about %1 minutes.</source>
        <translation>Es dauert etwa %1 Minuten.</translation>
    </message>
    <message>
        <source>It takes about %1 minutes as it is, and %2 mended.</source>
        <translation>Es dauert so etwa %1 Minuten, verbessert %2.</translation>
    </message>
    <message>
        <source>Check of %1</source>
        <translation>Prüfung von %1</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Rohteil</translation>
    </message>
</context>
<context>
    <name>ProjectProperties</name>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>The heading of every plot.</source>
        <translation>Die Überschrift jedes Diagramms.</translation>
    </message>
    <message>
        <source>No cut outside the range is proposed.</source>
        <translation>Kein Schnitt außerhalb des Bereichs wird vorgeschlagen.</translation>
    </message>
    <message>
        <source>Depth from</source>
        <translation>Tiefe von</translation>
    </message>
    <message>
        <source>Depth to</source>
        <translation>Tiefe bis</translation>
    </message>
    <message>
        <source>Speeds in the map</source>
        <translation>Drehzahlpunkte</translation>
    </message>
    <message>
        <source>Depths in the map</source>
        <translation>Tiefenpunkte</translation>
    </message>
    <message>
        <source>Surface speed</source>
        <translation>Schnittgeschw.</translation>
    </message>
    <message>
        <source>No cut beyond it is proposed. Empty for no limit.</source>
        <translation>Kein Schnitt darüber wird vorgeschlagen. Leer für keine Grenze.</translation>
    </message>
    <message>
        <source>Clear the box to switch a cut off.</source>
        <translation>Entfernen Sie den Haken, um einen Schnitt auszuschalten.</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>The depth of cut; in milling, along the tool.</source>
        <translation>Die Schnitttiefe; beim Fräsen entlang des Werkzeugs.</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Marginal: on the edge of chatter.</source>
        <translation>Grenzfall: kurz vor dem Rattern.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Any text.</source>
        <translation>Beliebiger Text.</translation>
    </message>
    <message>
        <source>Chatter (Hz)</source>
        <translation>Rattern (Hz)</translation>
    </message>
    <message>
        <source>The loudest line that is no tooth harmonic. It teaches much.</source>
        <translation>Die lauteste Linie, die keine Zahneingriffsharmonische ist. Sie lehrt viel.</translation>
    </message>
    <message>
        <source>Speed from</source>
        <translation>Drehzahl von</translation>
    </message>
    <message>
        <source>Speed to</source>
        <translation>Drehzahl bis</translation>
    </message>
    <message>
        <source>More show finer lobes, and take longer. Empty for %1.</source>
        <translation>Mehr zeigen feinere Taschen und dauern länger. Leer für %1.</translation>
    </message>
    <message>
        <source>More give finer steps of depth. Empty for %1.</source>
        <translation>Mehr geben feinere Tiefenschritte. Leer für %1.</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>What the spindle gives for a whole cut.</source>
        <translation>Was die Spindel einen ganzen Schnitt lang leistet.</translation>
    </message>
    <message>
        <source>Torque</source>
        <translation>Moment</translation>
    </message>
    <message>
        <source>What the spindle gives at low speed.</source>
        <translation>Was die Spindel bei niedriger Drehzahl gibt.</translation>
    </message>
    <message>
        <source>The highest that the edge stands.</source>
        <translation>Die höchste, die die Schneide verträgt.</translation>
    </message>
    <message>
        <source>How hard the tool may be bent. It needs a job.</source>
        <translation>Wie stark das Werkzeug gebogen werden darf. Das braucht einen Auftrag.</translation>
    </message>
    <message>
        <source>Deflection</source>
        <translation>Abdrängung</translation>
    </message>
    <message>
        <source>How far the tool may give.</source>
        <translation>Wie weit das Werkzeug nachgeben darf.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Drehzahl</translation>
    </message>
    <message>
        <source>Lowest speed</source>
        <translation>Niedrigste Drehzahl</translation>
    </message>
    <message>
        <source>The slowest that the spindle runs.</source>
        <translation>So langsam läuft die Spindel mindestens.</translation>
    </message>
    <message>
        <source>Feed</source>
        <translation>Vorschub</translation>
    </message>
    <message>
        <source>The fastest that the axes cut.</source>
        <translation>So schnell schneiden die Achsen höchstens.</translation>
    </message>
    <message>
        <source>Tool stress</source>
        <translation>Werkzeugspannung</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>Type a prior such as 730 +- 80, 730 +- 10% or 600 .. 900. A bare number moves a prior, and = 730 is exact.
A value in italics follows from the others.</source>
        <translation>Geben Sie eine Verteilung wie 730 +- 80, 730 +- 10% oder 600 .. 900 ein. Eine bloße Zahl verschiebt sie, und = 730 ist exakt.
Ein kursiver Wert folgt aus den anderen.</translation>
    </message>
    <message>
        <source>Flute length</source>
        <translation>Schneidenlänge</translation>
    </message>
    <message>
        <source>On a lathe, the length of the insert&apos;s edge.</source>
        <translation>Auf der Drehmaschine die Schneidenlänge der Platte.</translation>
    </message>
</context>
<context>
    <name>RecentJobs</name>
    <message>
        <source>cannot be read</source>
        <translation>nicht lesbar</translation>
    </message>
    <message>
        <source>none yet</source>
        <translation>noch keiner</translation>
    </message>
    <message>
        <source>open to see</source>
        <translation>zum Ansehen öffnen</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Chatter-free cutting</source>
        <translation>Ratterfreie Zerspanung</translation>
    </message>
    <message>
        <source>No cut is sure enough for production yet.</source>
        <translation>Noch ist kein Schnitt sicher genug für die Fertigung.</translation>
    </message>
    <message>
        <source>Run this in production:</source>
        <translation>In der Fertigung so fahren:</translation>
    </message>
    <message>
        <source>Speeds (rpm) at a depth of %1:</source>
        <translation>Drehzahlen (U/min) bei einer Tiefe von %1:</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Recommendation</source>
        <translation>Empfehlung</translation>
    </message>
    <message>
        <source>Testing is still worth its cost. Try %1 next (%2 likely stable).</source>
        <translation>Weitere Versuche lohnen sich noch. Als Nächstes %1 (zu %2 stabil).</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>Aufbau</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Schnitte</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Did not run quietly: %1</source>
        <translation>Lief nicht ruhig: %1</translation>
    </message>
    <message>
        <source>This holds for this tool, stick-out, holder, machine and material only. If any of them changes, test again.</source>
        <translation>Dies gilt nur für dieses Werkzeug, diese Auskraglänge, diesen Halter, diese Maschine und diesen Werkstoff. Ändert sich etwas davon, neu erproben.</translation>
    </message>
    <message>
        <source>Load: %1</source>
        <translation>Last: %1</translation>
    </message>
    <message>
        <source>Testing can stop.</source>
        <translation>Die Versuche können enden.</translation>
    </message>
    <message>
        <source>The report has further warnings.</source>
        <translation>Der Bericht enthält weitere Warnungen.</translation>
    </message>
    <message>
        <source>A starting cut, which is an untested estimate:</source>
        <translation>Ein Startschnitt, der eine ungeprüfte Schätzung ist:</translation>
    </message>
    <message>
        <source>Part %1    Operation %1    Tool number %1</source>
        <translation>Teil %1    Arbeitsgang %1    Werkzeugnummer %1</translation>
    </message>
    <message>
        <source>After %1.</source>
        <translation>Nach %1.</translation>
    </message>
</context>
<context>
    <name>ReportFigures</name>
    <message>
        <source>Each uncertain value before the cuts (dashed) and after them.</source>
        <translation>Jeder unsichere Wert vor den Schnitten (gestrichelt) und danach.</translation>
    </message>
    <message>
        <source>How far the cutting point gives to a force of each frequency.</source>
        <translation>Wie weit die Schnittstelle einer Kraft jeder Frequenz nachgibt.</translation>
    </message>
    <message>
        <source>The chance of a stable cut at each speed and depth, with the test cuts. The solid line is the likeliest limit.</source>
        <translation>Die Chance auf einen stabilen Schnitt bei jeder Drehzahl und Tiefe, mit den Versuchen. Die durchgezogene Linie ist die wahrscheinlichste Grenze.</translation>
    </message>
    <message>
        <source>The stability lobes, with the test cuts. Nine times in ten the limit lies within the band.</source>
        <translation>Die Grenzkurve mit den Testschnitten. In neun von zehn Fällen liegt die Grenze im Band.</translation>
    </message>
    <message>
        <source>The limit beside the pinned ones.</source>
        <translation>Die Grenze neben den angehefteten.</translation>
    </message>
    <message>
        <source>What a test at each point is expected to add to the best removal rate.</source>
        <translation>Was ein Versuch an jedem Punkt dem besten Zeitspanvolumen voraussichtlich hinzufügt.</translation>
    </message>
    <message>
        <source>How much a test at each point is expected to teach.</source>
        <translation>Wie viel aus einem Versuch an jedem Punkt voraussichtlich zu lernen ist.</translation>
    </message>
    <message>
        <source>The forecasts against the results: the chance that each cut had before it was made.</source>
        <translation>Vorhersagen und Ergebnisse: die Chance, die jeder Schnitt vor seiner Ausführung hatte.</translation>
    </message>
    <message>
        <source>The Brier score is %1, where 0 is perfect and a coin gets 0.25.</source>
        <translation>Der Brier-Score ist %1; 0 ist perfekt, und eine Münze erreicht 0,25.</translation>
    </message>
    <message>
        <source>Where none was stated, it is worked out roughly from earlier cuts, and has a * in the table.</source>
        <translation>Wo keine genannt wurde, ist sie grob aus früheren Schnitten berechnet und hat in der Tabelle einen *.</translation>
    </message>
    <message>
        <source>The tap test %1 (%2), and its modes as entered.</source>
        <translation>Der Klopftest %1 (%2) und seine Moden wie eingegeben.</translation>
    </message>
    <message>
        <source>The mean forces of %1 for each millimetre of depth, and their fit.</source>
        <translation>Die mittleren Kräfte aus %1 je Millimeter Tiefe und ihre Anpassung.</translation>
    </message>
</context>
<context>
    <name>ReportTables</name>
    <message>
        <source>Process</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Mode</translation>
    </message>
    <message>
        <source>Likely stable</source>
        <translation>Stabil zu</translation>
    </message>
    <message>
        <source>switched off</source>
        <translation>ausgeschaltet</translation>
    </message>
    <message>
        <source>Before the cuts</source>
        <translation>Vor den Schnitten</translation>
    </message>
    <message>
        <source>After the cuts</source>
        <translation>Nach den Schnitten</translation>
    </message>
    <message>
        <source>5 to 95 %</source>
        <translation>5 bis 95&#xa0;%</translation>
    </message>
    <message>
        <source>Learner</source>
        <translation>Lernverfahren</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>Löser</translation>
    </message>
    <message>
        <source>Sampler</source>
        <translation>Stichproben</translation>
    </message>
    <message>
        <source>Likelihood</source>
        <translation>Likelihood</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>To reproduce</source>
        <translation>Zum Nachrechnen</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Limited by</source>
        <translation>Begrenzt durch</translation>
    </message>
    <message>
        <source>Window (rpm)</source>
        <translation>Fenster (U/min)</translation>
    </message>
    <message>
        <source>Not tested</source>
        <translation>Nicht geprüft</translation>
    </message>
    <message>
        <source>Chance before</source>
        <translation>Chance vorher</translation>
    </message>
    <message>
        <source>Chance now</source>
        <translation>Chance jetzt</translation>
    </message>
    <message>
        <source>%1 more values</source>
        <translation>%1 weitere Werte</translation>
    </message>
    <message>
        <source>as in the set-up</source>
        <translation>wie im Aufbau</translation>
    </message>
</context>
<context>
    <name>ShownUnits</name>
    <message>
        <source>rpm</source>
        <translation>U/min</translation>
    </message>
</context>
<context>
    <name>SideViews</name>
    <message>
        <source>Compare with</source>
        <translation>Vergleichen mit</translation>
    </message>
    <message>
        <source>The project was not opened.</source>
        <translation>Das Projekt wurde nicht geöffnet.</translation>
    </message>
</context>
<context>
    <name>SpeedStrip</name>
    <message>
        <source>Should run quietly</source>
        <translation>Sollte ruhig laufen</translation>
    </message>
    <message>
        <source>May chatter</source>
        <translation>Kann rattern</translation>
    </message>
    <message>
        <source>Expect chatter</source>
        <translation>Rattern zu erwarten</translation>
    </message>
</context>
<context>
    <name>TurningJobForm</name>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Square shank</source>
        <translation>Vierkantschaft</translation>
    </message>
    <message>
        <source>Boring bar</source>
        <translation>Bohrstange</translation>
    </message>
    <message>
        <source>A square shank turns outside, and a round bar bores.</source>
        <translation>Ein Vierkantschaft dreht außen, eine runde Stange innen.</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Durchmesser</translation>
    </message>
    <message>
        <source>Of the bar, or the side of a square shank.</source>
        <translation>Der Stange, oder die Seite eines Vierkantschafts.</translation>
    </message>
    <message>
        <source>Overhang</source>
        <translation>Auskraglänge</translation>
    </message>
    <message>
        <source>From the clamp to the tip. It matters most: measure it.</source>
        <translation>Von der Spannstelle bis zur Spitze. Das zählt am meisten: bitte messen.</translation>
    </message>
    <message>
        <source>Made of</source>
        <translation>Schaftwerkstoff</translation>
    </message>
    <message>
        <source>Steel</source>
        <translation>Stahl</translation>
    </message>
    <message>
        <source>Carbide</source>
        <translation>Hartmetall</translation>
    </message>
    <message>
        <source>Steel, damped</source>
        <translation>Stahl, gedämpft</translation>
    </message>
    <message>
        <source>The bar or shank, not the insert. A damped bar has a tuned mass inside.</source>
        <translation>Die Stange oder der Schaft, nicht die Platte. Eine gedämpfte Stange enthält einen Tilger.</translation>
    </message>
    <message>
        <source>Deepest cut</source>
        <translation>Größte Tiefe</translation>
    </message>
    <message>
        <source>What the insert takes. No deeper cut is proposed.</source>
        <translation>Was die Wendeplatte verträgt. Kein tieferer Schnitt wird vorgeschlagen.</translation>
    </message>
    <message>
        <source>Part or bore diameter</source>
        <translation>Drehdurchmesser</translation>
    </message>
    <message>
        <source>Where the tool cuts. It gives the surface speed.</source>
        <translation>Dort, wo das Werkzeug schneidet. Daraus folgt die Schnittgeschwindigkeit.</translation>
    </message>
    <message>
        <source>Feed per turn</source>
        <translation>Vorschub je U</translation>
    </message>
    <message>
        <source>The one that you will run.</source>
        <translation>Der, den Sie fahren werden.</translation>
    </message>
    <message>
        <source>measure it</source>
        <translation>bitte messen</translation>
    </message>
    <message>
        <source>Nose radius</source>
        <translation>Eckenradius</translation>
    </message>
    <message>
        <source>Of the insert. No cut under a third of it is proposed.</source>
        <translation>Der Wendeplatte. Kein Schnitt unter einem Drittel davon wird vorgeschlagen.</translation>
    </message>
    <message>
        <source>Part length</source>
        <translation>Länge des Teils</translation>
    </message>
    <message>
        <source>From the jaws to its end. A long part chatters before the tool does.</source>
        <translation>Von den Backen bis zum Ende. Ein langes Teil rattert vor dem Werkzeug.</translation>
    </message>
    <message>
        <source>Held by</source>
        <translation>Gehalten von</translation>
    </message>
    <message>
        <source>The chuck alone</source>
        <translation>Nur dem Futter</translation>
    </message>
    <message>
        <source>Chuck and centre</source>
        <translation>Futter und Spitze</translation>
    </message>
    <message>
        <source>A centre in the tailstock makes a long part far stiffer.</source>
        <translation>Eine Spitze im Reitstock macht ein langes Teil viel steifer.</translation>
    </message>
    <message>
        <source>short</source>
        <translation>kurz</translation>
    </message>
    <message>
        <source>CNC lathe</source>
        <translation>CNC-Drehmaschine</translation>
    </message>
    <message>
        <source>Toolroom lathe</source>
        <translation>Konventionelle Drehmaschine</translation>
    </message>
    <message>
        <source>Benchtop lathe</source>
        <translation>Tischdrehmaschine</translation>
    </message>
</context>
<context>
    <name>TurningView</name>
    <message>
        <source>Part diameter</source>
        <translation>Werkstück-Ø</translation>
    </message>
    <message>
        <source>Feed per turn</source>
        <translation>Vorschub je U</translation>
    </message>
    <message>
        <source>Mass-normalised, in 1/√kg. Give either the shape, or the stiffness and the angle.</source>
        <translation>Massennormiert, in 1/√kg. Geben Sie entweder die Eigenform oder Steifigkeit und Winkel an.</translation>
    </message>
    <message>
        <source>Shape: feed</source>
        <translation>Eigenform: Vorschub</translation>
    </message>
    <message>
        <source>Shape: cutting</source>
        <translation>Eigenform: Schnitt</translation>
    </message>
    <message>
        <source>Of the dominant pole in the vibration of a stable cut.</source>
        <translation>Des dominanten Pols in der Schwingung eines stabilen Schnitts.</translation>
    </message>
    <message>
        <source>Pole (Hz)</source>
        <translation>Pol (Hz)</translation>
    </message>
    <message>
        <source>Pole&apos;s damping ratio</source>
        <translation>Dämpfungsgrad des Pols</translation>
    </message>
    <message>
        <source>Bounds</source>
        <translation>Schranken</translation>
    </message>
    <message>
        <source>The uncertainty of the limit: percentiles, and the published second-order bounds.</source>
        <translation>Die Unsicherheit der Grenze: Perzentile und die veröffentlichten Schranken zweiter Ordnung.</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>Dämpfung</translation>
    </message>
    <message>
        <source>How near chatter each cut was: it starts where the damping reaches zero.</source>
        <translation>Wie nah jeder Schnitt am Rattern war: Es beginnt, wo die Dämpfung null erreicht.</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Empfindlichkeit</translation>
    </message>
    <message>
        <source>Which values are worth learning.</source>
        <translation>Welche Werte zu lernen sich lohnt.</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alpha</translation>
    </message>
    <message>
        <source>The evidence for each weighting of the residual likelihood.</source>
        <translation>Die Evidenz für jede Gewichtung der Residuen-Likelihood.</translation>
    </message>
    <message>
        <source>Turning</source>
        <translation>Drehen</translation>
    </message>
    <message>
        <source>Depth of cut</source>
        <translation>Schnitttiefe</translation>
    </message>
    <message>
        <source>y (cutting)</source>
        <translation>y (Schnitt)</translation>
    </message>
    <message>
        <source>Process</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>steel</source>
        <translation>Stahl</translation>
    </message>
    <message>
        <source>carbide</source>
        <translation>Hartmetall</translation>
    </message>
    <message>
        <source>damped</source>
        <translation>gedämpft</translation>
    </message>
    <message>
        <source>Tool</source>
        <translation>Werkzeug</translation>
    </message>
    <message>
        <source>%1 boring bar, %2</source>
        <translation>%1 Bohrstange, %2</translation>
    </message>
    <message>
        <source>%1 square shank, %2</source>
        <translation>%1 Vierkantschaft, %2</translation>
    </message>
    <message>
        <source>Overhang</source>
        <translation>Auskraglänge</translation>
    </message>
    <message>
        <source>Bore</source>
        <translation>Bohrung</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Werkstück</translation>
    </message>
    <message>
        <source>%1 long</source>
        <translation>%1 lang</translation>
    </message>
    <message>
        <source>on a centre</source>
        <translation>mit Spitze</translation>
    </message>
    <message>
        <source>It gives the feed rate, the load and the removal rate. A job needs it, and process damping needs the diameter.</source>
        <translation>Er ergibt Vorschub, Last und Zeitspanvolumen. Ein Auftrag braucht ihn, und die Prozessdämpfung braucht den Durchmesser.</translation>
    </message>
    <message>
        <source>From the clamp to the tip.</source>
        <translation>Von der Einspannung bis zur Spitze.</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Durchmesser</translation>
    </message>
    <message>
        <source>Of the bar, or the side of a square shank.</source>
        <translation>Der Stange, oder die Seite eines Vierkantschafts.</translation>
    </message>
</context>
<context>
    <name>TurningWindow</name>
    <message>
        <source>Find the p&amp;ole of a stable cut…</source>
        <translation>P&amp;ol eines stabilen Schnitts finden…</translation>
    </message>
    <message>
        <source>Blank &amp;turning project</source>
        <translation>Leeres &amp;Drehprojekt</translation>
    </message>
    <message>
        <source>Import mean &amp;forces…</source>
        <translation>Mittlere &amp;Kräfte importieren…</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>FRFs and hammer records</source>
        <translation>Frequenzgänge und Hammermessungen</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>The file&apos;s</source>
        <translation>Die der Datei</translation>
    </message>
    <message>
        <source>Sample rate (Hz)</source>
        <translation>Abtastrate (Hz)</translation>
    </message>
    <message>
        <source>Only for a record that has no times.</source>
        <translation>Nur für ein Signal ohne Zeiten.</translation>
    </message>
    <message>
        <source>%1, in metric units</source>
        <translation>%1, in metrischen Einheiten</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Lobewise projects (*.lobewise)</source>
        <translation>Lobewise-Projekte (*.lobewise)</translation>
    </message>
    <message>
        <source>%1 exists. Replace it?</source>
        <translation>%1 existiert. Ersetzen?</translation>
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
        <translation>Der Winkel zwischen Schnittkraft und Flächennormale.</translation>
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
        <translation>Prozessdämpfung (N/m)</translation>
    </message>
    <message>
        <source>Rubbing of the flank, which raises the limit at low speeds.</source>
        <translation>Reiben der Freifläche, das die Grenze bei niedrigen Drehzahlen anhebt.</translation>
    </message>
    <message>
        <source>Frequency (Hz)</source>
        <translation>Frequenz (Hz)</translation>
    </message>
    <message>
        <source>Stiffness (N/µm)</source>
        <translation>Steifigkeit (N/µm)</translation>
    </message>
    <message>
        <source>Damping ratio</source>
        <translation>Dämpfungsgrad</translation>
    </message>
    <message>
        <source>Mass (kg)</source>
        <translation>Masse (kg)</translation>
    </message>
    <message>
        <source>Damping (N·s/m)</source>
        <translation>Dämpfung (N·s/m)</translation>
    </message>
    <message>
        <source>kfc (N/mm²)</source>
        <translation>kfc (N/mm²)</translation>
    </message>
    <message>
        <source>Angle (°)</source>
        <translation>Winkel (°)</translation>
    </message>
    <message>
        <source>Of the mode&apos;s motion, from the feed direction towards the cutting direction.</source>
        <translation>Der Bewegung der Mode, von der Vorschub- zur Schnittrichtung.</translation>
    </message>
    <message>
        <source>Shape scale</source>
        <translation>Formfaktor</translation>
    </message>
    <message>
        <source>Stable</source>
        <translation>Stabil</translation>
    </message>
    <message>
        <source>Marginal</source>
        <translation>Grenzfall</translation>
    </message>
    <message>
        <source>Chatter</source>
        <translation>Rattern</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Zero-order</source>
        <translation>Nullte Ordnung</translation>
    </message>
    <message>
        <source>Floquet</source>
        <translation>Floquet</translation>
    </message>
    <message>
        <source>Time-domain</source>
        <translation>Zeitbereich</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exakt</translation>
    </message>
    <message>
        <source>Physics alone</source>
        <translation>Nur Physik</translation>
    </message>
    <message>
        <source>Physics with a learned correction</source>
        <translation>Physik mit gelernter Korrektur</translation>
    </message>
    <message>
        <source>Model-free</source>
        <translation>Modellfrei</translation>
    </message>
    <message>
        <source>Sequential Monte Carlo</source>
        <translation>Sequenzielles Monte Carlo</translation>
    </message>
    <message>
        <source>Adaptive Metropolis</source>
        <translation>Adaptiver Metropolis</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Gitter</translation>
    </message>
    <message>
        <source>Robust: a result may be wrong</source>
        <translation>Robust: Ein Ergebnis kann falsch sein</translation>
    </message>
    <message>
        <source>Drop-off: every result is right</source>
        <translation>Abfall: Jedes Ergebnis stimmt</translation>
    </message>
    <message>
        <source>Residual: the poles of turning, as published</source>
        <translation>Residuen: die Pole beim Drehen, wie veröffentlicht</translation>
    </message>
    <message>
        <source>The highest removal rate</source>
        <translation>Das höchste Zeitspanvolumen</translation>
    </message>
    <message>
        <source>The whole map</source>
        <translation>Die ganze Karte</translation>
    </message>
    <message>
        <source>The parameters</source>
        <translation>Die Parameter</translation>
    </message>
    <message>
        <source>Tool x</source>
        <translation>Werkzeug x</translation>
    </message>
    <message>
        <source>Tool y</source>
        <translation>Werkzeug y</translation>
    </message>
    <message>
        <source>Workpiece x</source>
        <translation>Werkstück x</translation>
    </message>
    <message>
        <source>Workpiece y</source>
        <translation>Werkstück y</translation>
    </message>
    <message>
        <source>conventional milling</source>
        <translation>Gegenlauffräsen</translation>
    </message>
    <message>
        <source>climb milling</source>
        <translation>Gleichlauffräsen</translation>
    </message>
    <message>
        <source>%1 rpm, %2</source>
        <translation>%1 U/min, %2</translation>
    </message>
    <message>
        <source>Mode %1: %2</source>
        <translation>Mode %1: %2</translation>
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
        <translation>Die Einheit der Zahlen. Wählen Sie nur eine, wenn die Datei keine oder eine falsche nennt.</translation>
    </message>
    <message>
        <source>How hard the material is to cut: the force along the cutting speed for each mm² of chip.</source>
        <translation>Wie schwer der Werkstoff zu schneiden ist: die Kraft in Schnittrichtung je mm² Span.</translation>
    </message>
    <message>
        <source>The force that pushes tool and part apart, for each mm² of chip.</source>
        <translation>Die Kraft, die Werkzeug und Werkstück auseinanderdrückt, je mm² Span.</translation>
    </message>
    <message>
        <source>The whole cutting force for each mm² of chip: ktc and knc together.</source>
        <translation>Die ganze Zerspankraft je mm² Span: ktc und knc zusammen.</translation>
    </message>
    <message>
        <source>The rubbing of each mm of edge, along the cutting speed. It adds to the load, and hardly to chatter.</source>
        <translation>Die Reibung je mm Schneide in Schnittrichtung. Sie erhöht die Last, aber kaum das Rattern.</translation>
    </message>
    <message>
        <source>How hard each mm of edge presses on the surface. It adds to the load, and hardly to chatter.</source>
        <translation>Wie stark jeder mm Schneide auf die Fläche drückt. Das erhöht die Last, aber kaum das Rattern.</translation>
    </message>
    <message>
        <source>How fast it rings when it is struck. This decides which speeds are good.</source>
        <translation>Wie schnell es nach einem Schlag schwingt. Das entscheidet, welche Drehzahlen gut sind.</translation>
    </message>
    <message>
        <source>The force that bends it by 1 µm at the cut. Twice as stiff cuts twice as deep.</source>
        <translation>Die Kraft, die es an der Schnittstelle um 1 µm biegt. Doppelt so steif schneidet doppelt so tief.</translation>
    </message>
    <message>
        <source>How soon the ringing dies away. Type 0.03 or 3 %.</source>
        <translation>Wie schnell das Schwingen abklingt. Geben Sie 0,03 oder 3 % ein.</translation>
    </message>
    <message>
        <source>The mass that moves at the cut in this vibration.</source>
        <translation>Die Masse, die sich bei dieser Schwingung an der Schnittstelle bewegt.</translation>
    </message>
    <message>
        <source>The force that resists the vibration, for each m/s of its speed.</source>
        <translation>Die Kraft, die der Schwingung widersteht, je m/s ihrer Geschwindigkeit.</translation>
    </message>
    <message>
        <source>The force against the feed, for each mm² of chip.</source>
        <translation>Die Kraft gegen den Vorschub, je mm² Span.</translation>
    </message>
    <message>
        <source>A factor on how far the mode moves the tip. Give it a prior if that is unsure.</source>
        <translation>Ein Faktor darauf, wie weit die Mode die Spitze bewegt. Geben Sie ihm einen Prior, wenn das unsicher ist.</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Aufnahmen</translation>
    </message>
    <message>
        <source>For a channel in volts: as on the calibration sheet, with its unit.</source>
        <translation>Für einen Kanal in Volt: wie im Kalibrierschein, mit Einheit.</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>etwa %1</translation>
    </message>
    <message>
        <source>unchanged</source>
        <translation>unverändert</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>Und %1 weitere.</translation>
    </message>
    <message>
        <source>Tool z</source>
        <translation>Werkzeug z</translation>
    </message>
    <message>
        <source>Workpiece z</source>
        <translation>Werkstück z</translation>
    </message>
</context>
<context>
    <name>lobewise::AdvicePanel</name>
    <message>
        <source>Other tests</source>
        <translation>Andere Versuche</translation>
    </message>
    <message>
        <source>%1 stable</source>
        <translation>%1 stabil</translation>
    </message>
    <message>
        <source>Expected gain of the next: %1&#xa0;%</source>
        <translation>Erwarteter Gewinn des nächsten: %1&#xa0;%</translation>
    </message>
    <message>
        <source>You can stop.</source>
        <translation>Sie können aufhören.</translation>
    </message>
</context>
<context>
    <name>lobewise::BeliefFigure</name>
    <message>
        <source>No value has a prior, so there is nothing to learn.</source>
        <translation>Kein Wert hat einen Prior, also gibt es nichts zu lernen.</translation>
    </message>
    <message>
        <source>Prior</source>
        <translation>Prior</translation>
    </message>
    <message>
        <source>Posterior</source>
        <translation>Posterior</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>r = %1</source>
        <translation>r = %1</translation>
    </message>
    <message>
        <source>%1; values shown: %2 of %3, changed: %4</source>
        <translation>%1; gezeigte Werte: %2 von %3, verändert: %4</translation>
    </message>
</context>
<context>
    <name>lobewise::BookDialog</name>
    <message>
        <source>The shop&apos;s book</source>
        <translation>Das Werkstattbuch</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Search, as in: mill 2 4140</source>
        <translation>Suche, etwa: Fräse 2 4140</translation>
    </message>
    <message>
        <source>Words of the machine, the tool, the material or the name.</source>
        <translation>Wörter der Maschine, des Werkzeugs, des Werkstoffs oder des Namens.</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Aufträge</translation>
    </message>
    <message>
        <source>Print its machine&apos;s cards…</source>
        <translation>Karten seiner Maschine drucken…</translation>
    </message>
    <message>
        <source>No job learns from one that is forgotten. Its file stays.</source>
        <translation>Aus einem vergessenen Auftrag lernt keiner. Seine Datei bleibt.</translation>
    </message>
    <message>
        <source>No job learns from what was cut on a machine before it was rebuilt.</source>
        <translation>Kein Auftrag lernt aus dem, was vor der Überholung auf einer Maschine geschnitten wurde.</translation>
    </message>
    <message>
        <source>Folder…</source>
        <translation>Ordner…</translation>
    </message>
    <message>
        <source>The shop&apos;s folder</source>
        <translation>Der Ordner der Werkstatt</translation>
    </message>
    <message>
        <source>It holds the jobs and the presets, and may be a share that several machines use.</source>
        <translation>Er enthält die Aufträge und die Vorlagen und darf eine Freigabe für mehrere Maschinen sein.</translation>
    </message>
    <message>
        <source>Spreadsheet…</source>
        <translation>Tabelle…</translation>
    </message>
    <message>
        <source>Fusion presets…</source>
        <translation>Fusion-Vorgaben…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>%1 of %2 in %3</source>
        <translation>%1 von %2 in %3</translation>
    </message>
    <message>
        <source>Remember it again</source>
        <translation>Wieder merken</translation>
    </message>
    <message>
        <source>Forget this job</source>
        <translation>Diesen Auftrag vergessen</translation>
    </message>
    <message>
        <source>It was not rebuilt</source>
        <translation>Sie wurde nicht überholt</translation>
    </message>
    <message>
        <source>This machine was rebuilt</source>
        <translation>Diese Maschine wurde überholt</translation>
    </message>
    <message>
        <source>Cards of %1</source>
        <translation>Karten von %1</translation>
    </message>
    <message>
        <source>book</source>
        <translation>Werkstattbuch</translation>
    </message>
    <message>
        <source>Workbook (*.xlsx)</source>
        <translation>Arbeitsmappe (*.xlsx)</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>Saved in %1.</source>
        <translation>Gespeichert in %1.</translation>
    </message>
    <message>
        <source>The Fusion library that gets the presets</source>
        <translation>Die Fusion-Bibliothek, die die Vorgaben erhält</translation>
    </message>
    <message>
        <source>Save a copy with the presets</source>
        <translation>Eine Kopie mit den Vorgaben speichern</translation>
    </message>
</context>
<context>
    <name>lobewise::CalibrationDialog</name>
    <message>
        <source>Calibrate process damping</source>
        <translation>Prozessdämpfung kalibrieren</translation>
    </message>
    <message>
        <source>Measure the velocity of the workpiece or the tool in one cut that chatters. The damping is the value with which a simulation vibrates as fast.</source>
        <translation>Messen Sie die Schwinggeschwindigkeit von Werkstück oder Werkzeug in einem ratternden Schnitt. Die Dämpfung ist der Wert, mit dem eine Simulation ebenso schnell schwingt.</translation>
    </message>
    <message>
        <source>Measured signal</source>
        <translation>Gemessenes Signal</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>Peak velocity (mm/s)</source>
        <translation>Spitzenwert (mm/s)</translation>
    </message>
    <message>
        <source>Propose a cut</source>
        <translation>Schnitt vorschlagen</translation>
    </message>
    <message>
        <source>Load a record…</source>
        <translation>Messung laden…</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>Kalibrieren</translation>
    </message>
    <message>
        <source>Use as prior</source>
        <translation>Als Prior übernehmen</translation>
    </message>
    <message>
        <source>No cut in the range chatters in a way that depends on the process damping. Try a deeper range.</source>
        <translation>Kein Schnitt im Bereich rattert so, dass es von der Prozessdämpfung abhängt. Versuchen Sie einen tieferen Bereich.</translation>
    </message>
    <message>
        <source>This cut will chatter, at about %1 mm/s, and 1 % more damping lowers that by about %2 %.</source>
        <translation>Dieser Schnitt wird mit etwa %1 mm/s rattern, und 1&#xa0;% mehr Dämpfung senkt das um etwa %2&#xa0;%.</translation>
    </message>
    <message>
        <source>Load a velocity record</source>
        <translation>Geschwindigkeitsmessung laden</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>aus %1</translation>
    </message>
    <message>
        <source>%1 N/m. Values from %2 to %3 match within 20 %.</source>
        <translation>%1 N/m. Werte von %2 bis %3 passen auf 20&#xa0;% genau.</translation>
    </message>
    <message>
        <source>Where the sensor sits, and in which direction. x is that of the feed.</source>
        <translation>Wo der Sensor sitzt und in welcher Richtung. x ist die des Vorschubs.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Drehzahl</translation>
    </message>
    <message>
        <source>Of the cut that chatters.</source>
        <translation>Des Schnitts, der rattert.</translation>
    </message>
    <message>
        <source>The highest that you measured, once the chatter was steady.</source>
        <translation>Die höchste, die Sie gemessen haben, als das Rattern gleichmäßig war.</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>The velocity in the record.</source>
        <translation>Die Geschwindigkeit in der Aufzeichnung.</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Empfindlichkeit</translation>
    </message>
</context>
<context>
    <name>lobewise::CalibrationFigure</name>
    <message>
        <source>Process damping from the cut at %1</source>
        <translation>Prozessdämpfung aus dem Schnitt bei %1</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervall</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Chatter</source>
        <translation>Rattern</translation>
    </message>
    <message>
        <source>Stable</source>
        <translation>Stabil</translation>
    </message>
    <message>
        <source>Process damping (kN/m)</source>
        <translation>Prozessdämpfung (kN/m)</translation>
    </message>
    <message>
        <source>%1: peak velocity (mm/s)</source>
        <translation>%1: Spitzenwert (mm/s)</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>Zeit (ms)</translation>
    </message>
    <message>
        <source>Velocity (mm/s)</source>
        <translation>Geschwindigkeit (mm/s)</translation>
    </message>
</context>
<context>
    <name>lobewise::CamImportDialog</name>
    <message>
        <source>A tool from CAM</source>
        <translation>Ein Werkzeug aus CAM</translation>
    </message>
    <message>
        <source>Choose a tool. For one that is grey, you are told why it cannot be used.</source>
        <translation>Wählen Sie ein Werkzeug. Bei einem grauen erfahren Sie, warum es nicht nutzbar ist.</translation>
    </message>
    <message>
        <source>Use this tool</source>
        <translation>Dieses Werkzeug nehmen</translation>
    </message>
    <message>
        <source>Tool libraries of Fusion, FreeCAD and LinuxCNC</source>
        <translation>Werkzeugbibliotheken von Fusion, FreeCAD und LinuxCNC</translation>
    </message>
</context>
<context>
    <name>lobewise::CamLibraryDialog</name>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Search, as in: 12 mm 4 flutes</source>
        <translation>Suchen, etwa: 12 mm 4 flutes</translation>
    </message>
    <message>
        <source>Words of the name, the shape, the maker or the product number, and the size.</source>
        <translation>Wörter aus Name, Form, Hersteller oder Artikelnummer, und die Größe.</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Werkzeuge</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Open a library…</source>
        <translation>Bibliothek öffnen…</translation>
    </message>
    <message>
        <source>%1 of %2 in %3</source>
        <translation>%1 von %2 in %3</translation>
    </message>
</context>
<context>
    <name>lobewise::CamPresetDialog</name>
    <message>
        <source>Production cuts as Fusion presets</source>
        <translation>Fertigungsschnitte als Fusion-Voreinstellungen</translation>
    </message>
    <message>
        <source>Choose this job&apos;s tool. In a copy of the library, it gets the production cuts as presets.</source>
        <translation>Wählen Sie das Werkzeug dieses Auftrags. In einer Kopie der Bibliothek erhält es die Fertigungsschnitte als Voreinstellungen.</translation>
    </message>
    <message>
        <source>Save a copy with the presets…</source>
        <translation>Kopie mit Voreinstellungen speichern…</translation>
    </message>
    <message>
        <source>Tool libraries of Fusion</source>
        <translation>Werkzeugbibliotheken von Fusion</translation>
    </message>
</context>
<context>
    <name>lobewise::CamToolList</name>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Durchmesser</translation>
    </message>
    <message>
        <source>Teeth</source>
        <translation>Zähne</translation>
    </message>
    <message>
        <source>Flute length</source>
        <translation>Schneidenlänge</translation>
    </message>
    <message>
        <source>Stick-out</source>
        <translation>Auskraglänge</translation>
    </message>
</context>
<context>
    <name>lobewise::CardDialog</name>
    <message>
        <source>Printer</source>
        <translation>Drucker</translation>
    </message>
    <message>
        <source>The file goes beside that of the job.</source>
        <translation>Die Datei kommt neben die des Auftrags.</translation>
    </message>
    <message>
        <source>A PDF file</source>
        <translation>Eine PDF-Datei</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Drucken</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Nothing was printed.</source>
        <translation>Nichts wurde gedruckt.</translation>
    </message>
    <message>
        <source>It is in %1.</source>
        <translation>Es liegt in %1.</translation>
    </message>
    <message>
        <source>It was sent to %1.</source>
        <translation>Es wurde an %1 gesendet.</translation>
    </message>
</context>
<context>
    <name>lobewise::CarryDialog</name>
    <message>
        <source>Take priors from another project</source>
        <translation>Priors aus einem anderen Projekt übernehmen</translation>
    </message>
    <message>
        <source>What the other project&apos;s cuts have taught, with its correlations, replaces the values here.</source>
        <translation>Was die Schnitte des anderen Projekts gelehrt haben, ersetzt samt Korrelationen die Werte hier.</translation>
    </message>
    <message>
        <source>Everything: the same tool and material, at another width</source>
        <translation>Alles: gleiches Werkzeug und gleicher Werkstoff, andere Breite</translation>
    </message>
    <message>
        <source>Force coefficients: the same material on another machine</source>
        <translation>Schnittkraftkoeffizienten: gleicher Werkstoff, andere Maschine</translation>
    </message>
    <message>
        <source>Modes: the same tool in another material</source>
        <translation>Moden: gleiches Werkzeug, anderer Werkstoff</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Choose the project…</source>
        <translation>Projekt wählen…</translation>
    </message>
    <message>
        <source>Take only what the two jobs have in common.</source>
        <translation>Übernehmen Sie nur, was beide Aufträge gemeinsam haben.</translation>
    </message>
</context>
<context>
    <name>lobewise::Chart</name>
    <message>
        <source>The channels of the file</source>
        <translation>Die Kanäle der Datei</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Zeit (s)</translation>
    </message>
</context>
<context>
    <name>lobewise::ChatterFigure</name>
    <message>
        <source>Kind of chatter for the values as entered, simulated in the time domain</source>
        <translation>Art des Ratterns für die eingegebenen Werte, im Zeitbereich simuliert</translation>
    </message>
    <message>
        <source>Hopf</source>
        <translation>Hopf</translation>
    </message>
    <message>
        <source>Period-2</source>
        <translation>Periode 2</translation>
    </message>
    <message>
        <source>Period-3</source>
        <translation>Periode 3</translation>
    </message>
    <message>
        <source>Period-4 to 10</source>
        <translation>Periode 4 bis 10</translation>
    </message>
    <message>
        <source>Zero-order limit</source>
        <translation>Grenze nullter Ordnung</translation>
    </message>
</context>
<context>
    <name>lobewise::ColumnPicker</name>
    <message>
        <source>The table as it was saved</source>
        <translation>Die Tabelle, wie sie gespeichert wurde</translation>
    </message>
    <message>
        <source>What column %1 holds</source>
        <translation>Inhalt von Spalte %1</translation>
    </message>
    <message>
        <source>Unit of column %1</source>
        <translation>Einheit von Spalte %1</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>Nicht lesen</translation>
    </message>
    <message>
        <source>as written</source>
        <translation>wie angegeben</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Drehzahl</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Stable: yes or no</source>
        <translation>Stabil: ja oder nein</translation>
    </message>
    <message>
        <source>Chatter: yes or no</source>
        <translation>Rattern: ja oder nein</translation>
    </message>
    <message>
        <source>Used: yes or no</source>
        <translation>Verwendet: ja oder nein</translation>
    </message>
    <message>
        <source>Chatter frequency</source>
        <translation>Ratterfrequenz</translation>
    </message>
    <message>
        <source>Once-per-tooth metric</source>
        <translation>Kennzahl je Zahneingriff</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Feed per tooth</source>
        <translation>Zahnvorschub</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Feed rate</source>
        <translation>Vorschubgeschwindigkeit</translation>
    </message>
    <message>
        <source>Teeth</source>
        <translation>Zähne</translation>
    </message>
    <message>
        <source>Pole frequency</source>
        <translation>Polfrequenz</translation>
    </message>
    <message>
        <source>Pole damping</source>
        <translation>Poldämpfung</translation>
    </message>
    <message>
        <source>Scatter of the frequency</source>
        <translation>Streuung der Frequenz</translation>
    </message>
    <message>
        <source>Scatter of the damping</source>
        <translation>Streuung der Dämpfung</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>Abschnitte</translation>
    </message>
    <message>
        <source>Body</source>
        <translation>Körper</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Stiffness</source>
        <translation>Steifigkeit</translation>
    </message>
    <message>
        <source>Damping ratio</source>
        <translation>Dämpfungsgrad</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Masse</translation>
    </message>
    <message>
        <source>Viscous damping</source>
        <translation>Viskose Dämpfung</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>Shape, feed</source>
        <translation>Eigenform, Vorschub</translation>
    </message>
    <message>
        <source>Shape, cutting</source>
        <translation>Eigenform, Schnitt</translation>
    </message>
    <message>
        <source>Shape scale</source>
        <translation>Formfaktor</translation>
    </message>
    <message>
        <source>Force in x</source>
        <translation>Kraft in x</translation>
    </message>
    <message>
        <source>Force in y</source>
        <translation>Kraft in y</translation>
    </message>
    <message>
        <source>Force in z</source>
        <translation>Kraft in z</translation>
    </message>
    <message>
        <source>Cutting force</source>
        <translation>Schnittkraft</translation>
    </message>
    <message>
        <source>Feed force</source>
        <translation>Vorschubkraft</translation>
    </message>
    <message>
        <source>Feed per turn</source>
        <translation>Vorschub je U</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
</context>
<context>
    <name>lobewise::ComparisonPanel</name>
    <message>
        <source>Separated: process damping from the cuts up to</source>
        <translation>Getrennt: Prozessdämpfung aus den Schnitten bis</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source> rpm</source>
        <translation> U/min</translation>
    </message>
    <message>
        <source>Prior</source>
        <translation>Prior</translation>
    </message>
    <message>
        <source>Combined</source>
        <translation>Gemeinsam</translation>
    </message>
    <message>
        <source>Separated</source>
        <translation>Getrennt</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Above this speed, the rubbing of the flank is taken to damp nothing.</source>
        <translation>Über dieser Drehzahl gilt die Reibung der Freifläche als nicht dämpfend.</translation>
    </message>
</context>
<context>
    <name>lobewise::CorrelationEditor</name>
    <message>
        <source>Nothing was changed. %1 with %2: %3</source>
        <translation>Nichts wurde geändert. %1 mit %2: %3</translation>
    </message>
    <message>
        <source>Change a correlation</source>
        <translation>Korrelation ändern</translation>
    </message>
    <message>
        <source>beside the accepted correlations, it must be from %1 to %2. Red cells are taken once they all fit.</source>
        <translation>neben den übernommenen Korrelationen muss sie zwischen %1 und %2 liegen. Rote Zellen werden übernommen, sobald alle passen.</translation>
    </message>
    <message>
        <source>Correlations of the priors</source>
        <translation>Korrelationen der Priors</translation>
    </message>
    <message>
        <source>How the priors go together, from -1 to 1. An empty cell is 0.</source>
        <translation>Wie die Verteilungen zusammenhängen, von -1 bis 1. Eine leere Zelle ist 0.</translation>
    </message>
</context>
<context>
    <name>lobewise::CutList</name>
    <message>
        <source>Cuts so far</source>
        <translation>Bisherige Schnitte</translation>
    </message>
</context>
<context>
    <name>lobewise::CutLog</name>
    <message>
        <source>Cuts that the map knows</source>
        <translation>Schnitte, die die Karte kennt</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Schnitte</translation>
    </message>
    <message>
        <source>Show the map as it was after each cut</source>
        <translation>Die Karte zeigen, wie sie nach jedem Schnitt war</translation>
    </message>
    <message>
        <source>Map after cut %1 of %2</source>
        <translation>Nach Schnitt %1 von %2</translation>
    </message>
    <message>
        <source>One cut back</source>
        <translation>Einen Schnitt zurück</translation>
    </message>
    <message>
        <source>One cut forward</source>
        <translation>Einen Schnitt vor</translation>
    </message>
    <message>
        <source>Map before any cut</source>
        <translation>Vor allen Schnitten</translation>
    </message>
</context>
<context>
    <name>lobewise::CutModel</name>
    <message>
        <source>Map says</source>
        <translation>Laut Karte</translation>
    </message>
    <message>
        <source>The chance that this cut is stable, by the map on show.</source>
        <translation>Die Wahrscheinlichkeit, dass dieser Schnitt stabil ist, nach der gezeigten Karte.</translation>
    </message>
    <message>
        <source>%1 stable</source>
        <translation>%1 stabil</translation>
    </message>
    <message>
        <source>Switch cut %1 on</source>
        <translation>Schnitt %1 einschalten</translation>
    </message>
    <message>
        <source>Switch cut %1 off</source>
        <translation>Schnitt %1 ausschalten</translation>
    </message>
    <message>
        <source>Said before</source>
        <translation>Vorher genannt</translation>
    </message>
    <message>
        <source>The chance of a stable cut that Lobewise stated before this one was logged.</source>
        <translation>Die Chance auf einen stabilen Schnitt, die Lobewise vor dem Eintrag genannt hat.</translation>
    </message>
</context>
<context>
    <name>lobewise::CutPlane</name>
    <message>
        <source>Spindle speed (rpm)</source>
        <translation>Spindeldrehzahl (U/min)</translation>
    </message>
    <message>
        <source>Depth of cut</source>
        <translation>Schnitttiefe</translation>
    </message>
    <message>
        <source>Your point</source>
        <translation>Ihr Punkt</translation>
    </message>
    <message>
        <source>%1, other arc</source>
        <translation>%1, anderer Eingriff</translation>
    </message>
    <message>
        <source>Production</source>
        <translation>Fertigung</translation>
    </message>
    <message>
        <source>Best so far</source>
        <translation>Bisher bester</translation>
    </message>
    <message>
        <source>Next test</source>
        <translation>Nächster Versuch</translation>
    </message>
</context>
<context>
    <name>lobewise::CutterDialog</name>
    <message>
        <source>Choose a cutter</source>
        <translation>Fräser wählen</translation>
    </message>
    <message>
        <source>Other numbers of teeth and uneven pitches, with the modes, the width and the feed per tooth of this job.</source>
        <translation>Andere Zähnezahlen und ungleiche Teilungen, mit den Moden, der Breite und dem Zahnvorschub dieses Auftrags.</translation>
    </message>
    <message>
        <source>Lowest speed</source>
        <translation>Niedrigste Drehzahl</translation>
    </message>
    <message>
        <source>Of those to choose from.</source>
        <translation>Der zur Wahl stehenden.</translation>
    </message>
    <message>
        <source>Highest speed</source>
        <translation>Höchstdrehzahl</translation>
    </message>
    <message>
        <source>Pin the best</source>
        <translation>Die besten anheften</translation>
    </message>
    <message>
        <source>More teeth leave less room for chips, which is not reckoned with.</source>
        <translation>Mehr Zähne lassen weniger Spanraum, was nicht berücksichtigt ist.</translation>
    </message>
</context>
<context>
    <name>lobewise::Document</name>
    <message>
        <source>Log cut %1</source>
        <translation>Schnitt %1 erfassen</translation>
    </message>
</context>
<context>
    <name>lobewise::EarSwitch</name>
    <message>
        <source>Keeps the microphone on, and offers a result after each cut. Hearing the chatter&apos;s frequency saves test cuts.</source>
        <translation>Lässt das Mikrofon an und schlägt nach jedem Schnitt ein Ergebnis vor. Die gehörte Ratterfrequenz spart Testschnitte.</translation>
    </message>
    <message>
        <source>Sound level</source>
        <translation>Schallpegel</translation>
    </message>
    <message>
        <source>Listening</source>
        <translation>Hört zu</translation>
    </message>
    <message>
        <source>Listen to every cut</source>
        <translation>Jeden Schnitt abhören</translation>
    </message>
</context>
<context>
    <name>lobewise::EstimateDialog</name>
    <message>
        <source>Estimated modes</source>
        <translation>Geschätzte Moden</translation>
    </message>
    <message>
        <source>Use these modes</source>
        <translation>Diese Moden übernehmen</translation>
    </message>
    <message>
        <source>These are estimates with wide priors. Test cuts narrow them.</source>
        <translation>Dies sind Schätzungen mit breiten Priors. Versuchsschnitte engen sie ein.</translation>
    </message>
</context>
<context>
    <name>lobewise::ExportDialog</name>
    <message>
        <source>Export plot</source>
        <translation>Diagramm exportieren</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Resolution (dpi)</source>
        <translation>Auflösung (dpi)</translation>
    </message>
    <message>
        <source>Of a PNG image. PDF and SVG are sharp at any size.</source>
        <translation>Eines PNG-Bildes. PDF und SVG sind in jeder Größe scharf.</translation>
    </message>
    <message>
        <source>Font size (pt)</source>
        <translation>Schriftgröße (pt)</translation>
    </message>
    <message>
        <source>Of the numbers on the axes. Lines and marks grow with it.</source>
        <translation>Der Zahlen an den Achsen. Linien und Marken wachsen mit.</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Farben</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Greyscale</source>
        <translation>Graustufen</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Ebenen</translation>
    </message>
    <message>
        <source>PNG image (*.png)</source>
        <translation>PNG-Bild (*.png)</translation>
    </message>
    <message>
        <source>PDF, vector (*.pdf)</source>
        <translation>PDF, Vektor (*.pdf)</translation>
    </message>
    <message>
        <source>SVG, vector (*.svg)</source>
        <translation>SVG, Vektor (*.svg)</translation>
    </message>
    <message>
        <source>The numbers as CSV (*.csv)</source>
        <translation>Die Zahlen als CSV (*.csv)</translation>
    </message>
    <message>
        <source>The plot was not exported.</source>
        <translation>Das Diagramm wurde nicht exportiert.</translation>
    </message>
    <message>
        <source>Made for</source>
        <translation>Gemacht für</translation>
    </message>
    <message>
        <source>Fills in the fields below. You can still change them.</source>
        <translation>Füllt die Felder darunter aus. Sie können sie noch ändern.</translation>
    </message>
    <message>
        <source>One column of a journal</source>
        <translation>Eine Zeitschriftenspalte</translation>
    </message>
    <message>
        <source>Two columns</source>
        <translation>Zwei Spalten</translation>
    </message>
    <message>
        <source>A slide</source>
        <translation>Eine Folie</translation>
    </message>
    <message>
        <source>Your own size</source>
        <translation>Eigene Größe</translation>
    </message>
    <message>
        <source>Of the figure on the page.</source>
        <translation>Der Abbildung auf der Seite.</translation>
    </message>
    <message>
        <source>Every figure reads in greyscale too.</source>
        <translation>Jede Abbildung ist auch in Graustufen lesbar.</translation>
    </message>
    <message>
        <source>Above the figure. Empty for none.</source>
        <translation>Über der Abbildung. Leer für keinen.</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>Achsen</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>Marken</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>Schrift</translation>
    </message>
    <message>
        <source>A PDF holds it. An SVG only names it.</source>
        <translation>Ein PDF enthält sie. Ein SVG nennt sie nur.</translation>
    </message>
    <message>
        <source>Empty to keep the zoom, or else to fit the cuts and the limit.</source>
        <translation>Leer behält den Zoom oder passt sich Schnitten und Grenze an.</translation>
    </message>
    <message>
        <source>Label of %1</source>
        <translation>Text an %1</translation>
    </message>
    <message>
        <source>Empty for none.</source>
        <translation>Leer für keinen.</translation>
    </message>
    <message>
        <source>%1 from</source>
        <translation>%1 von</translation>
    </message>
    <message>
        <source>%1 to</source>
        <translation>%1 bis</translation>
    </message>
    <message>
        <source>Marker size</source>
        <translation>Markengröße</translation>
    </message>
    <message>
        <source>As a factor on the size that suits the figure.</source>
        <translation>Als Faktor auf die Größe, die zur Abbildung passt.</translation>
    </message>
    <message>
        <source>Cut numbers</source>
        <translation>Schnittnummern</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>Ausgeblendet</translation>
    </message>
    <message>
        <source>Shown</source>
        <translation>Angezeigt</translation>
    </message>
    <message>
        <source>Each cut&apos;s place in the log, beside its mark.</source>
        <translation>Die Nummer jedes Schnitts im Protokoll, neben seiner Marke.</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Legende</translation>
    </message>
    <message>
        <source>Below the plot</source>
        <translation>Unter dem Diagramm</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>Oben links</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>Oben rechts</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>Unten links</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <translation>Unten rechts</translation>
    </message>
    <message>
        <source>Below the plot, or in one of its corners.</source>
        <translation>Unter dem Diagramm oder in einer seiner Ecken.</translation>
    </message>
    <message>
        <source>The numbers for MATLAB (*.mat)</source>
        <translation>Die Zahlen für MATLAB (*.mat)</translation>
    </message>
    <message>
        <source>The numbers for Python (*.json)</source>
        <translation>Die Zahlen für Python (*.json)</translation>
    </message>
</context>
<context>
    <name>lobewise::Figure</name>
    <message>
        <source>Out of date</source>
        <translation>Veraltet</translation>
    </message>
    <message>
        <source>Caption</source>
        <translation>Untertitel</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Legende</translation>
    </message>
    <message>
        <source>Before any cut</source>
        <translation>Vor allen Schnitten</translation>
    </message>
    <message>
        <source>After 1 cut</source>
        <translation>Nach 1 Schnitt</translation>
    </message>
    <message>
        <source>After %1 cuts</source>
        <translation>Nach %1 Schnitten</translation>
    </message>
    <message>
        <source>%1, learned model-free</source>
        <translation>%1, modellfrei gelernt</translation>
    </message>
    <message>
        <source>%1, separated at %2 rpm</source>
        <translation>%1, getrennt bei %2 U/min</translation>
    </message>
    <message>
        <source>%1, %2 solver, rough first picture</source>
        <translation>%1, Löser: %2, grobes erstes Bild</translation>
    </message>
    <message>
        <source>%1, %2 solver</source>
        <translation>%1, Löser: %2</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Farben</translation>
    </message>
    <message>
        <source>95 % stable</source>
        <translation>95&#xa0;% stabil</translation>
    </message>
    <message>
        <source>50 % stable</source>
        <translation>50&#xa0;% stabil</translation>
    </message>
    <message>
        <source>5 % stable</source>
        <translation>5&#xa0;% stabil</translation>
    </message>
    <message>
        <source>Stability</source>
        <translation>Stabilität</translation>
    </message>
    <message>
        <source>The chance that each speed and depth runs without chatter.</source>
        <translation>Die Wahrscheinlichkeit, dass jede Drehzahl und Tiefe ohne Rattern läuft.</translation>
    </message>
    <message>
        <source>Expected gain</source>
        <translation>Erwarteter Gewinn</translation>
    </message>
    <message>
        <source>What a test would add to the best removal rate, times its chance of being stable.</source>
        <translation>Was ein Versuch zum besten Zeitspanvolumen hinzufügte, mal seiner Chance, stabil zu sein.</translation>
    </message>
    <message>
        <source>Information</source>
        <translation>Information</translation>
    </message>
    <message>
        <source>How much a test would teach.</source>
        <translation>Wie viel ein Versuch lehren würde.</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Each uncertain value before the cuts (prior) and after them (posterior).</source>
        <translation>Jeder unsichere Wert vor den Schnitten (Prior) und danach (Posterior).</translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation>Korrelationen</translation>
    </message>
    <message>
        <source>Which values the cuts cannot tell apart.</source>
        <translation>Welche Werte die Schnitte nicht unterscheiden können.</translation>
    </message>
    <message>
        <source>FRF</source>
        <translation>Frequenzgang</translation>
    </message>
    <message>
        <source>The real and imaginary parts of the receptance, with samples and what was measured.</source>
        <translation>Real- und Imaginärteil der Nachgiebigkeit, mit Stichproben und der Messung.</translation>
    </message>
</context>
<context>
    <name>lobewise::FixDialog</name>
    <message>
        <source>It chatters now</source>
        <translation>Es rattert gerade</translation>
    </message>
    <message>
        <source>Describe the tool…</source>
        <translation>Werkzeug beschreiben…</translation>
    </message>
    <message>
        <source>With a job, each speed gets its chance, and the tries are saved.</source>
        <translation>Mit einem Auftrag erhält jede Drehzahl ihre Chance, und die Versuche werden gespeichert.</translation>
    </message>
    <message>
        <source>Recording…</source>
        <translation>Aufnahme…</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Aufnahme öffnen</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Abhören</translation>
    </message>
    <message>
        <source>Find speeds</source>
        <translation>Drehzahlen finden</translation>
    </message>
    <message>
        <source>The microphone has stopped. Check its plug, or type the frequency.</source>
        <translation>Das Mikrofon ist ausgefallen. Prüfen Sie den Stecker, oder geben Sie die Frequenz ein.</translation>
    </message>
    <message>
        <source>Press Listen while it chatters, or type the chatter&apos;s frequency and press Find speeds.</source>
        <translation>Drücken Sie Abhören, während es rattert, oder geben Sie die Ratterfrequenz ein und drücken Sie Drehzahlen finden.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Drehzahl</translation>
    </message>
    <message>
        <source>As it was programmed.</source>
        <translation>Wie programmiert.</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>The depth of cut; in milling, along the tool.</source>
        <translation>Die Schnitttiefe; beim Fräsen längs des Werkzeugs.</translation>
    </message>
    <message>
        <source>Flutes</source>
        <translation>Schneiden</translation>
    </message>
    <message>
        <source>Or inserts.</source>
        <translation>Oder Wendeplatten.</translation>
    </message>
    <message>
        <source>Chatter frequency (Hz)</source>
        <translation>Ratterfrequenz (Hz)</translation>
    </message>
    <message>
        <source>Of the cut that is running now. Listening finds it.</source>
        <translation>Des Schnitts, der gerade läuft. Abhören findet sie.</translation>
    </message>
    <message>
        <source>Feed</source>
        <translation>Vorschub</translation>
    </message>
    <message>
        <source>As it was programmed. It may be left empty.</source>
        <translation>Wie programmiert. Darf leer bleiben.</translation>
    </message>
    <message>
        <source>Process</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Milling</source>
        <translation>Fräsen</translation>
    </message>
    <message>
        <source>Turning</source>
        <translation>Drehen</translation>
    </message>
    <message>
        <source>A lathe&apos;s feed follows its spindle.</source>
        <translation>Der Vorschub einer Drehmaschine folgt ihrer Spindel.</translation>
    </message>
    <message>
        <source>It runs quietly now</source>
        <translation>Es läuft jetzt ruhig</translation>
    </message>
    <message>
        <source>Listening for three seconds. Keep the tool cutting.</source>
        <translation>Hört drei Sekunden zu. Lassen Sie das Werkzeug im Schnitt.</translation>
    </message>
    <message>
        <source>chance %1</source>
        <translation>Chance %1</translation>
    </message>
    <message>
        <source>Overrides: spindle %1 %, feed %2 %</source>
        <translation>Override: Spindel %1 %, Vorschub %2 %</translation>
    </message>
    <message>
        <source>It still chatters</source>
        <translation>Es rattert noch</translation>
    </message>
    <message>
        <source>Run the marked speed at the same depth and width, and say how it went. If it chatters, Listen gives a better next try.</source>
        <translation>Fahren Sie die markierte Drehzahl mit gleicher Tiefe und Breite, und sagen Sie, wie es lief. Rattert es, ergibt Abhören einen besseren nächsten Versuch.</translation>
    </message>
</context>
<context>
    <name>lobewise::FlexureDialog</name>
    <message>
        <source>Estimate a flexure&apos;s mode</source>
        <translation>Mode einer Blattfederführung schätzen</translation>
    </message>
    <message>
        <source>For a workpiece on a platform that stands on two parallel leaves.</source>
        <translation>Für ein Werkstück auf einer Plattform, die auf zwei parallelen Blattfedern steht.</translation>
    </message>
    <message>
        <source>Leaf length</source>
        <translation>Federlänge</translation>
    </message>
    <message>
        <source>Between the clamps.</source>
        <translation>Zwischen den Einspannungen.</translation>
    </message>
    <message>
        <source>Leaf width</source>
        <translation>Federbreite</translation>
    </message>
    <message>
        <source>Leaf thickness</source>
        <translation>Federdicke</translation>
    </message>
    <message>
        <source>Modulus (GPa)</source>
        <translation>E-Modul (GPa)</translation>
    </message>
    <message>
        <source>Density (kg/m³)</source>
        <translation>Dichte (kg/m³)</translation>
    </message>
    <message>
        <source>Carried mass (kg)</source>
        <translation>Getragene Masse (kg)</translation>
    </message>
    <message>
        <source>The platform and the workpiece.</source>
        <translation>Plattform und Werkstück.</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>x is the direction of the feed.</source>
        <translation>x ist die Vorschubrichtung.</translation>
    </message>
    <message>
        <source>Along the clamps.</source>
        <translation>Entlang der Einspannungen.</translation>
    </message>
    <message>
        <source>It matters most: measure it.</source>
        <translation>Das zählt am meisten: bitte messen.</translation>
    </message>
    <message>
        <source>How stiff the material of the leaves is: 200 for steel, 70 for aluminium.</source>
        <translation>Wie steif der Werkstoff der Blätter ist: 200 für Stahl, 70 für Aluminium.</translation>
    </message>
    <message>
        <source>Of the leaves: 7800 for steel, 2700 for aluminium.</source>
        <translation>Der Blätter: 7800 für Stahl, 2700 für Aluminium.</translation>
    </message>
</context>
<context>
    <name>lobewise::FrfDialog</name>
    <message>
        <source>Import a tap test</source>
        <translation>Klopftest importieren</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Real, imaginary</source>
        <translation>Real, imaginär</translation>
    </message>
    <message>
        <source>Magnitude, phase</source>
        <translation>Betrag, Phase</translation>
    </message>
    <message>
        <source>Force, response</source>
        <translation>Kraft, Antwort</translation>
    </message>
    <message>
        <source>What plain columns hold after the frequency or the time.</source>
        <translation>Was einfache Spalten nach der Frequenz oder der Zeit enthalten.</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Kurve</translation>
    </message>
    <message>
        <source>From (Hz)</source>
        <translation>Von (Hz)</translation>
    </message>
    <message>
        <source>To (Hz)</source>
        <translation>Bis (Hz)</translation>
    </message>
    <message>
        <source>Peaks (Hz)</source>
        <translation>Spitzen (Hz)</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>Fitted modes</source>
        <translation>Angepasste Moden</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Anpassung</translation>
    </message>
    <message>
        <source>Use these modes</source>
        <translation>Diese Moden übernehmen</translation>
    </message>
    <message>
        <source>Damping ratio</source>
        <translation>Dämpfungsgrad</translation>
    </message>
    <message>
        <source>The modes become priors, widened because a turning spindle differs from a standing one.</source>
        <translation>Die Moden werden zu Priors, verbreitert, weil sich eine drehende Spindel von einer stehenden unterscheidet.</translation>
    </message>
    <message>
        <source>The file holds several. Each has its own place and band.</source>
        <translation>Die Datei enthält mehrere. Jede hat ihren eigenen Ort und ihr eigenes Band.</translation>
    </message>
    <message>
        <source>The lowest frequency to look at. Empty for all.</source>
        <translation>Die niedrigste Frequenz, die betrachtet wird. Leer für alle.</translation>
    </message>
    <message>
        <source>The highest frequency to look at. Empty for all.</source>
        <translation>Die höchste Frequenz, die betrachtet wird. Leer für alle.</translation>
    </message>
    <message>
        <source>Where to fit modes, with semicolons between. A click on the plot adds one.</source>
        <translation>Wo Moden angepasst werden, mit Semikolons dazwischen. Ein Klick ins Diagramm fügt eine hinzu.</translation>
    </message>
    <message>
        <source>Hammer</source>
        <translation>Hammer</translation>
    </message>
    <message>
        <source>The channel of the force.</source>
        <translation>Der Kanal der Kraft.</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>Antwort</translation>
    </message>
    <message>
        <source>The channel of the sensor that points along the hit.</source>
        <translation>Der Kanal des Sensors, der in Schlagrichtung zeigt.</translation>
    </message>
    <message>
        <source>Sensitivity, hammer</source>
        <translation>Empfindlichkeit, Hammer</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Empfindlichkeit</translation>
    </message>
    <message>
        <source>Click a peak to add a mode there, or a mode to take it away</source>
        <translation>Klick auf eine Spitze fügt dort eine Mode hinzu, Klick auf eine Mode entfernt sie</translation>
    </message>
    <message>
        <source>Fit the tap test again</source>
        <translation>Klopftest neu anpassen</translation>
    </message>
    <message>
        <source>Lobes of curve and fit</source>
        <translation>Grenzen von Kurve und Anpassung</translation>
    </message>
    <message>
        <source>The fit misses the curve by %1 %. Its limits are usually %2 times those of the curve, and at 19 speeds in 20 under %3 times.</source>
        <translation>Die Anpassung weicht um %1 % von der Kurve ab. Ihre Grenzen sind meist das %2-Fache derer der Kurve, und bei 19 von 20 Drehzahlen unter dem %3-Fachen.</translation>
    </message>
</context>
<context>
    <name>lobewise::FullView</name>
    <message>
        <source>Cuts</source>
        <translation>Schnitte</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>Moden</translation>
    </message>
    <message>
        <source>Priors, limits and the range follow from the job.</source>
        <translation>Priors, Grenzen und Bereich folgen aus dem Auftrag.</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Ändern…</translation>
    </message>
    <message>
        <source>Tests and production cuts may then differ in those too, and not only in speed and depth.</source>
        <translation>Versuche und Fertigungsschnitte dürfen sich dann auch darin unterscheiden, nicht nur in Drehzahl und Tiefe.</translation>
    </message>
    <message>
        <source>Vary the width and the feed</source>
        <translation>Breite und Vorschub variieren</translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation>Korrelationen</translation>
    </message>
    <message>
        <source>With its solver, likelihood and sampler, wherever the Learn menu has the default. Lobewise&apos;s own are more careful.</source>
        <translation>Mit deren Löser, Likelihood und Sampler, wo das Menü Lernen die Vorgabe hat. Die von Lobewise sind vorsichtiger.</translation>
    </message>
    <message>
        <source>As learned</source>
        <translation>Gelernt</translation>
    </message>
    <message>
        <source>As entered</source>
        <translation>Eingegeben</translation>
    </message>
    <message>
        <source>For the lobes, the signals, the FRF, the modes and the force coefficients.</source>
        <translation>Für Grenzkurve, Signale, Frequenzgang, Moden und Kraftkoeffizienten.</translation>
    </message>
    <message>
        <source>After %1.</source>
        <translation>Nach %1.</translation>
    </message>
    <message>
        <source>Learn as in the paper</source>
        <translation>Wie in der Studie lernen</translation>
    </message>
    <message>
        <source>The shop&apos;s other jobs that this one learns from.</source>
        <translation>Die anderen Aufträge der Werkstatt, aus denen dieser lernt.</translation>
    </message>
    <message>
        <source>Memory…</source>
        <translation>Gedächtnis…</translation>
    </message>
</context>
<context>
    <name>lobewise::GcodeDialog</name>
    <message>
        <source>Same block as last time</source>
        <translation>Selber Block wie zuletzt</translation>
    </message>
    <message>
        <source>Steps over from the pass that you saved last. Use it only if that pass has run.</source>
        <translation>Versetzt ab der zuletzt gespeicherten Bahn. Nur verwenden, wenn diese gelaufen ist.</translation>
    </message>
    <message>
        <source>Show the program</source>
        <translation>Programm zeigen</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Next test</source>
        <translation>Nächster Versuch</translation>
    </message>
    <message>
        <source>Production</source>
        <translation>Fertigung</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Schnitt</translation>
    </message>
    <message>
        <source>The next test, one of its alternatives, or the production cut.</source>
        <translation>Der nächste Versuch, eine seiner Alternativen oder der Fertigungsschnitt.</translation>
    </message>
    <message>
        <source>Stock length</source>
        <translation>Rohteillänge</translation>
    </message>
    <message>
        <source>Along X. Measure it: the tool lifts just past its end.</source>
        <translation>Entlang X. Bitte messen: Das Werkzeug hebt kurz hinter dem Ende ab.</translation>
    </message>
    <message>
        <source>Tool number</source>
        <translation>Werkzeugnummer</translation>
    </message>
    <message>
        <source>Of the tool in the machine, and of its length offset.</source>
        <translation>Des Werkzeugs in der Maschine und seiner Längenkorrektur.</translation>
    </message>
    <message>
        <source>Clearance</source>
        <translation>Sichere Höhe</translation>
    </message>
    <message>
        <source>The height of rapid moves above the stock. It must clear the clamps.</source>
        <translation>Die Höhe der Eilgänge über dem Rohteil. Sie muss über den Spannmitteln liegen.</translation>
    </message>
    <message>
        <source>Cut back</source>
        <translation>Abgetragen</translation>
    </message>
    <message>
        <source>How far earlier passes have moved the edge from Y 0.</source>
        <translation>Wie weit frühere Bahnen die Kante von Y 0 versetzt haben.</translation>
    </message>
    <message>
        <source>To a depth of</source>
        <translation>Bis zur Tiefe</translation>
    </message>
    <message>
        <source>How deep the shallowest of those passes was.</source>
        <translation>Wie tief die flachste dieser Bahnen war.</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Steuerung</translation>
    </message>
    <message>
        <source>The dialect of G-code that the machine reads.</source>
        <translation>Der Dialekt von G-Code, den die Maschine liest.</translation>
    </message>
    <message>
        <source>Program in</source>
        <translation>Programm in</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>inch</source>
        <translation>Zoll</translation>
    </message>
    <message>
        <source>As the control is set.</source>
        <translation>So, wie die Steuerung eingestellt ist.</translation>
    </message>
    <message>
        <source>Work offset</source>
        <translation>Nullpunkt</translation>
    </message>
    <message>
        <source>The one that you set on the marked corner.</source>
        <translation>Der, den Sie auf die markierte Ecke setzen.</translation>
    </message>
    <message>
        <source>Coolant</source>
        <translation>Kühlmittel</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Flood</source>
        <translation>Flut</translation>
    </message>
    <message>
        <source>Mist</source>
        <translation>Nebel</translation>
    </message>
    <message>
        <source>As in production.</source>
        <translation>Wie in der Fertigung.</translation>
    </message>
    <message>
        <source>Program number</source>
        <translation>Programm-Nr.</translation>
    </message>
    <message>
        <source>For Fanuc and Haas. Take one that the control does not have yet.</source>
        <translation>Für Fanuc und Haas. Nehmen Sie eine, die die Steuerung noch nicht hat.</translation>
    </message>
    <message>
        <source>Spin-up (s)</source>
        <translation>Hochlauf (s)</translation>
    </message>
    <message>
        <source>How long the program waits for the spindle to reach its speed.</source>
        <translation>Wie lange das Programm wartet, bis die Spindel ihre Drehzahl hat.</translation>
    </message>
    <message>
        <source>fresh edge</source>
        <translation>neue Kante</translation>
    </message>
    <message>
        <source>The program</source>
        <translation>Das Programm</translation>
    </message>
    <message>
        <source>Not proved on your machine: run it first above the stock, in single block.</source>
        <translation>Nicht auf Ihrer Maschine erprobt: erst im Einzelsatz über dem Rohteil fahren.</translation>
    </message>
    <message>
        <source>G-code</source>
        <translation>G-Code</translation>
    </message>
    <message>
        <source>Your own cut</source>
        <translation>Ihr eigener Schnitt</translation>
    </message>
    <message>
        <source>The cut as G-code</source>
        <translation>Der Schnitt als G-Code</translation>
    </message>
</context>
<context>
    <name>lobewise::HandsFree</name>
    <message>
        <source>The microphone has stopped. Check its plug, and switch listening on again.</source>
        <translation>Das Mikrofon ist ausgefallen. Prüfen Sie den Stecker, und schalten Sie das Zuhören wieder ein.</translation>
    </message>
    <message>
        <source>Listening. Run the cut. Hearing the chatter&apos;s frequency saves test cuts. No sound is stored.</source>
        <translation>Hört zu. Fahren Sie den Schnitt. Die gehörte Ratterfrequenz spart Testschnitte. Es wird kein Ton gespeichert.</translation>
    </message>
    <message>
        <source>The microphone is muted, so nothing is heard.</source>
        <translation>Das Mikrofon ist stumm, es ist also nichts zu hören.</translation>
    </message>
    <message>
        <source>Too loud: move the microphone away.</source>
        <translation>Zu laut: Stellen Sie das Mikrofon weiter weg.</translation>
    </message>
    <message>
        <source>CHATTER, at %1 Hz. Stop the feed.</source>
        <translation>RATTERN, bei %1 Hz. Vorschub anhalten.</translation>
    </message>
    <message>
        <source>It is not clear how that cut went. Press what you heard.</source>
        <translation>Es ist unklar, wie dieser Schnitt lief. Drücken Sie, was Sie gehört haben.</translation>
    </message>
    <message>
        <source>It sounded stable.</source>
        <translation>Es klang stabil.</translation>
    </message>
    <message>
        <source>It sounded marginal.</source>
        <translation>Es klang nach einem Grenzfall.</translation>
    </message>
    <message>
        <source>It sounded like chatter.</source>
        <translation>Es klang nach Rattern.</translation>
    </message>
    <message>
        <source>Chatter at %1 Hz.</source>
        <translation>Rattern bei %1 Hz.</translation>
    </message>
    <message>
        <source>The spindle ran at %1 rpm.</source>
        <translation>Die Spindel lief mit %1 U/min.</translation>
    </message>
    <message>
        <source>Press %1 if you agree.</source>
        <translation>Drücken Sie %1, wenn Sie zustimmen.</translation>
    </message>
</context>
<context>
    <name>lobewise::HeardCutsDialog</name>
    <message>
        <source>Log the cuts that were heard</source>
        <translation>Gehörte Schnitte eintragen</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Drehzahl</translation>
    </message>
    <message>
        <source>As it was programmed. A cut that is heard at another speed is listed with that one.</source>
        <translation>Wie programmiert. Ein Schnitt, der mit anderer Drehzahl gehört wird, steht mit dieser in der Liste.</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>Of every cut that has none of its own in the list.</source>
        <translation>Jedes Schnitts, der in der Liste keine eigene hat.</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Aufnahme</translation>
    </message>
    <message>
        <source>Heard</source>
        <translation>Gehört</translation>
    </message>
    <message>
        <source>Log as</source>
        <translation>Eintragen als</translation>
    </message>
    <message>
        <source>Log these cuts</source>
        <translation>Diese Schnitte eintragen</translation>
    </message>
    <message>
        <source>Stable, if it ran at this speed</source>
        <translation>Stabil, falls mit dieser Drehzahl gefahren</translation>
    </message>
    <message>
        <source>Not clear</source>
        <translation>Unklar</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>Check each cut&apos;s speed and result, and type its depth where that differs.</source>
        <translation>Prüfen Sie Drehzahl und Ergebnis jedes Schnitts, und geben Sie seine Tiefe ein, wo sie abweicht.</translation>
    </message>
</context>
<context>
    <name>lobewise::HelpWindow</name>
    <message>
        <source>Manual</source>
        <translation>Handbuch (englisch)</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>lobewise::Importers</name>
    <message>
        <source>Nothing was imported.</source>
        <translation>Nichts wurde importiert.</translation>
    </message>
    <message>
        <source>Import &amp;cuts…</source>
        <translation>&amp;Schnitte importieren…</translation>
    </message>
    <message>
        <source>Import a &amp;modal table…</source>
        <translation>&amp;Modaltabelle importieren…</translation>
    </message>
    <message>
        <source>Paste a ta&amp;ble…</source>
        <translation>Ta&amp;belle einfügen…</translation>
    </message>
    <message>
        <source>Import a &amp;tap test…</source>
        <translation>Klopf&amp;test importieren…</translation>
    </message>
    <message>
        <source>Import a tap test</source>
        <translation>Klopftest importieren</translation>
    </message>
    <message>
        <source>&amp;Listen to a cut…</source>
        <translation>Schnitt &amp;abhören…</translation>
    </message>
    <message>
        <source>Mate&amp;rials…</source>
        <translation>&amp;Werkstoffe…</translation>
    </message>
    <message>
        <source>Import a table</source>
        <translation>Tabelle importieren</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>This project is learned without a model. Add one from the Edit menu first.</source>
        <translation>Dieses Projekt wird ohne Modell gelernt. Fügen Sie zuerst im Menü Bearbeiten eines hinzu.</translation>
    </message>
    <message>
        <source>Start or open a job first, and then drop %1 on it.</source>
        <translation>Beginnen oder öffnen Sie zuerst einen Auftrag und ziehen Sie dann %1 darauf.</translation>
    </message>
    <message>
        <source>%1 is a library of tools. Choose New job, and press From CAM under the tools.</source>
        <translation>%1 ist eine Werkzeugbibliothek. Wählen Sie Neuer Auftrag, und drücken Sie unter den Werkzeugen Aus CAM.</translation>
    </message>
    <message>
        <source>Fit the tap test a&amp;gain…</source>
        <translation>Klopftest neu an&amp;passen…</translation>
    </message>
</context>
<context>
    <name>lobewise::JobEdits</name>
    <message>
        <source>The job was not changed.</source>
        <translation>Der Auftrag wurde nicht geändert.</translation>
    </message>
    <message>
        <source>What was cut or measured so far holds for one tool, stick-out and material. Is this a new job?</source>
        <translation>Was bisher gefräst oder gemessen wurde, gilt für ein Werkzeug, eine Auskraglänge und einen Werkstoff. Ist dies ein neuer Auftrag?</translation>
    </message>
    <message>
        <source>A new job starts without cuts, and keeps the measurements that still hold. A correction keeps everything: choose it if the old value was wrong.</source>
        <translation>Ein neuer Auftrag beginnt ohne Schnitte und behält die Messungen, die noch gelten. Eine Korrektur behält alles: Wählen Sie sie, wenn der alte Wert falsch war.</translation>
    </message>
    <message>
        <source>Begin a new job</source>
        <translation>Neuen Auftrag beginnen</translation>
    </message>
    <message>
        <source>Correct this job</source>
        <translation>Diesen Auftrag korrigieren</translation>
    </message>
</context>
<context>
    <name>lobewise::JobHeader</name>
    <message>
        <source>New project</source>
        <translation>Neues Projekt</translation>
    </message>
</context>
<context>
    <name>lobewise::JobPages</name>
    <message>
        <source>Tool</source>
        <translation>Werkzeug</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Werkstoff</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Maschine</translation>
    </message>
    <message>
        <source>Feed, speeds and deflection</source>
        <translation>Vorschub, Drehzahlen und Abdrängung</translation>
    </message>
    <message>
        <source>Feed and speeds…</source>
        <translation>Vorschub, Drehzahlen…</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>As you call it in the shop.</source>
        <translation>Wie es in der Werkstatt heißt.</translation>
    </message>
    <message>
        <source>Name (optional)</source>
        <translation>Name (freiwillig)</translation>
    </message>
    <message>
        <source>%1, %2 out</source>
        <translation>%1, %2 ausgespannt</translation>
    </message>
    <message>
        <source>From CAM…</source>
        <translation>Aus CAM…</translation>
    </message>
    <message>
        <source>I have measured this stick-out</source>
        <translation>Auskraglänge ist gemessen</translation>
    </message>
    <message>
        <source>From a tool library of Fusion, FreeCAD or LinuxCNC.</source>
        <translation>Aus einer Werkzeugbibliothek von Fusion, FreeCAD oder LinuxCNC.</translation>
    </message>
</context>
<context>
    <name>lobewise::JobSetupDialog</name>
    <message>
        <source>Change the job</source>
        <translation>Auftrag ändern</translation>
    </message>
    <message>
        <source>New job</source>
        <translation>Neuer Auftrag</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>inch</source>
        <translation>Zoll</translation>
    </message>
    <message>
        <source>A tap test is a file from striking the tool with a measuring hammer. You need none: without it, a few more test cuts find the same.</source>
        <translation>Ein Klopftest ist eine Datei vom Anschlagen des Werkzeugs mit einem Impulshammer. Sie brauchen keinen: Ohne ihn finden ein paar Versuchsschnitte mehr dasselbe.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Use these answers</source>
        <translation>Angaben übernehmen</translation>
    </message>
    <message>
        <source>Find the first cut</source>
        <translation>Ersten Schnitt finden</translation>
    </message>
    <message>
        <source>Press again to go on.</source>
        <translation>Drücken Sie noch einmal, um fortzufahren.</translation>
    </message>
    <message>
        <source>Import a tap test</source>
        <translation>Klopftest importieren</translation>
    </message>
    <message>
        <source>I have a tap test</source>
        <translation>Ich habe einen Klopftest</translation>
    </message>
</context>
<context>
    <name>lobewise::Keypad</name>
    <message>
        <source>What did you run?</source>
        <translation>Was sind Sie gefahren?</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Feed</source>
        <translation>Vorschub</translation>
    </message>
    <message>
        <source>Feed per tooth</source>
        <translation>Zahnvorschub</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Drehzahl</translation>
    </message>
    <message>
        <source>As it was programmed.</source>
        <translation>Wie programmiert.</translation>
    </message>
    <message>
        <source>The depth of cut; in milling, along the tool.</source>
        <translation>Die Schnitttiefe; beim Fräsen entlang des Werkzeugs.</translation>
    </message>
    <message>
        <source>The step-over. For a slot, the diameter.</source>
        <translation>Die seitliche Zustellung. Bei einer Vollnut der Durchmesser.</translation>
    </message>
    <message>
        <source>Until you type one, it follows the speed.</source>
        <translation>Bis Sie einen eingeben, folgt er der Drehzahl.</translation>
    </message>
    <message>
        <source>Correct cut %1</source>
        <translation>Schnitt %1 korrigieren</translation>
    </message>
    <message>
        <source>Cut %1 is logged as: %2</source>
        <translation>Schnitt %1 ist eingetragen als: %2</translation>
    </message>
    <message>
        <source>Strike it out</source>
        <translation>Streichen</translation>
    </message>
    <message>
        <source>Put it back</source>
        <translation>Wieder aufnehmen</translation>
    </message>
    <message>
        <source>A cut that is struck out stays in the list, and counts for nothing.</source>
        <translation>Ein gestrichener Schnitt bleibt in der Liste und zählt nicht.</translation>
    </message>
    <message>
        <source>Chatter frequency (Hz)</source>
        <translation>Ratterfrequenz (Hz)</translation>
    </message>
    <message>
        <source>If you know it. It saves test cuts.</source>
        <translation>Falls bekannt. Das spart Testschnitte.</translation>
    </message>
</context>
<context>
    <name>lobewise::LearnMenu</name>
    <message>
        <source>&amp;Learn</source>
        <translation>&amp;Lernen</translation>
    </message>
    <message>
        <source>&amp;Goal of the next cut</source>
        <translation>&amp;Ziel des nächsten Schnitts</translation>
    </message>
    <message>
        <source>L&amp;earner</source>
        <translation>L&amp;ernverfahren</translation>
    </message>
    <message>
        <source>S&amp;ampler</source>
        <translation>&amp;Stichprobenverfahren</translation>
    </message>
    <message>
        <source>&amp;Solver</source>
        <translation>Löse&amp;r</translation>
    </message>
    <message>
        <source>&amp;Likelihood</source>
        <translation>&amp;Likelihood</translation>
    </message>
    <message>
        <source>The map library is not in use. %1</source>
        <translation>Die Kartenbibliothek wird nicht verwendet. %1</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Beliebig</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>Highest &amp;chance of chatter</source>
        <translation>&amp;Höchstes Ratterrisiko</translation>
    </message>
    <message>
        <source>&amp;Build a map library…</source>
        <translation>Karten&amp;bibliothek erstellen…</translation>
    </message>
    <message>
        <source>&amp;Open a map library…</source>
        <translation>Kartenbibliothek ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open a map library</source>
        <translation>Kartenbibliothek öffnen</translation>
    </message>
    <message>
        <source>The library was not opened.</source>
        <translation>Die Bibliothek wurde nicht geöffnet.</translation>
    </message>
    <message>
        <source>&amp;Close the map library</source>
        <translation>Kartenbibliothek s&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation>&amp;Breite</translation>
    </message>
    <message>
        <source>&amp;Feed</source>
        <translation>&amp;Vorschub</translation>
    </message>
    <message>
        <source>&amp;Direction</source>
        <translation>&amp;Richtung</translation>
    </message>
    <message>
        <source>Change what may vary</source>
        <translation>Ändern, was variieren darf</translation>
    </message>
    <message>
        <source>Change the risk</source>
        <translation>Risiko ändern</translation>
    </message>
    <message>
        <source>Change the goal</source>
        <translation>Ziel ändern</translation>
    </message>
    <message>
        <source>As usual: 60 % in a job, 10 % with poles</source>
        <translation>Wie üblich: 60 % in einem Auftrag, 10 % mit Polen</translation>
    </message>
    <message>
        <source>&amp;Vary the width and the feed</source>
        <translation>Breite und Vorschub &amp;variieren</translation>
    </message>
    <message>
        <source>&amp;What may vary</source>
        <translation>&amp;Was variieren darf</translation>
    </message>
</context>
<context>
    <name>lobewise::LibraryDialog</name>
    <message>
        <source>Build a map library</source>
        <translation>Kartenbibliothek erstellen</translation>
    </message>
    <message>
        <source>A library holds the stability map of every combination of a few values of each uncertain parameter. After that, learning takes no solver. If you close this dialog, building the same file again goes on where it stopped.</source>
        <translation>Eine Bibliothek enthält die Stabilitätskarte jeder Kombination einiger Werte jedes unsicheren Parameters. Danach braucht das Lernen keinen Löser. Schließen Sie diesen Dialog, geht das Erstellen derselben Datei später dort weiter, wo es anhielt.</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>Löser</translation>
    </message>
    <message>
        <source>Values of each parameter</source>
        <translation>Werte je Parameter</translation>
    </message>
    <message>
        <source>Speeds (rpm)</source>
        <translation>Drehzahlen (U/min)</translation>
    </message>
    <message>
        <source>those of the map, or such as 200:1200:50,1500:20000:250</source>
        <translation>die der Karte, oder etwa 200:1200:50,1500:20000:250</translation>
    </message>
    <message>
        <source>Build…</source>
        <translation>Erstellen…</translation>
    </message>
    <message>
        <source>%1 maps: roughly %2 MB, and %3 on this computer.</source>
        <translation>%1 Karten: etwa %2 MB und %3 auf diesem Rechner.</translation>
    </message>
    <message>
        <source>maps</source>
        <translation>Karten</translation>
    </message>
    <message>
        <source>Map libraries (*.lobelib)</source>
        <translation>Kartenbibliotheken (*.lobelib)</translation>
    </message>
    <message>
        <source>The first sees most, and the last is fastest.</source>
        <translation>Der erste sieht am meisten, der letzte ist am schnellsten.</translation>
    </message>
    <message>
        <source>More are finer, and the time grows with their number to the power of the parameters.</source>
        <translation>Mehr sind feiner, und die Zeit wächst mit ihrer Zahl hoch der Zahl der Parameter.</translation>
    </message>
    <message>
        <source>The speeds to work maps out at: numbers, or first:last:step.</source>
        <translation>Die Drehzahlen, für die Karten berechnet werden: Zahlen oder erste:letzte:Schritt.</translation>
    </message>
</context>
<context>
    <name>lobewise::ListenDialog</name>
    <message>
        <source>Listen to a cut</source>
        <translation>Schnitt abhören</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Peak ratio above 0.5</source>
        <translation>Spitzenverhältnis über 0,5</translation>
    </message>
    <message>
        <source>Once-per-tooth metric</source>
        <translation>Kennzahl je Zahneingriff</translation>
    </message>
    <message>
        <source>The last two are the published rules. The metric needs a displacement.</source>
        <translation>Die letzten beiden sind die veröffentlichten Regeln. Die Kennzahl braucht einen Weg.</translation>
    </message>
    <message>
        <source>Threshold (µm)</source>
        <translation>Schwelle (µm)</translation>
    </message>
    <message>
        <source>It sounds stable.</source>
        <translation>Es klingt stabil.</translation>
    </message>
    <message>
        <source>It sounds marginal.</source>
        <translation>Es klingt grenzwertig.</translation>
    </message>
    <message>
        <source>It sounds like chatter.</source>
        <translation>Es klingt nach Rattern.</translation>
    </message>
    <message>
        <source>No cut was heard.</source>
        <translation>Kein Schnitt zu hören.</translation>
    </message>
    <message>
        <source>It is not clear.</source>
        <translation>Es ist nicht eindeutig.</translation>
    </message>
    <message>
        <source>Press the result that you agree with, to log the cut.</source>
        <translation>Drücken Sie das Ergebnis, dem Sie zustimmen, um den Schnitt zu erfassen.</translation>
    </message>
    <message>
        <source>Chatter at %1 Hz.</source>
        <translation>Rattern bei %1 Hz.</translation>
    </message>
    <message>
        <source>The spindle ran at %1 rpm.</source>
        <translation>Die Spindel lief mit %1 U/min.</translation>
    </message>
    <message>
        <source>Metric: %1 µm.</source>
        <translation>Kennzahl: %1 µm.</translation>
    </message>
    <message>
        <source>A cut whose motion changes by more than this from tooth to tooth counts as chatter.</source>
        <translation>Ein Schnitt, dessen Bewegung sich von Zahn zu Zahn um mehr ändert, gilt als Rattern.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>The job&apos;s stable cuts</source>
        <translation>Stabile Schnitte des Auftrags</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>A recording…</source>
        <translation>Eine Aufnahme…</translation>
    </message>
    <message>
        <source>A stable cut with the same set-up, sensor and gain, to judge this one against. The job keeps the sound of each cut that is logged here.</source>
        <translation>Ein stabiler Schnitt mit demselben Aufbau, Sensor und derselben Verstärkung, an dem dieser gemessen wird. Der Auftrag behält den Klang jedes hier erfassten Schnitts.</translation>
    </message>
    <message>
        <source>Its speed</source>
        <translation>Ihre Drehzahl</translation>
    </message>
    <message>
        <source>Of the reference. Empty if it is the same.</source>
        <translation>Der Referenz. Leer, wenn sie gleich ist.</translation>
    </message>
    <message>
        <source>Open a recording of a stable cut</source>
        <translation>Aufnahme eines stabilen Schnitts öffnen</translation>
    </message>
    <message>
        <source>Level against cut %1, which was stable: %2 dB.</source>
        <translation>Pegel gegenüber Schnitt %1, der stabil war: %2 dB.</translation>
    </message>
    <message>
        <source>Level against the reference: %1 dB.</source>
        <translation>Pegel gegenüber der Referenz: %1 dB.</translation>
    </message>
    <message>
        <source>List its %1 cuts…</source>
        <translation>Ihre %1 Schnitte auflisten…</translation>
    </message>
    <message>
        <source>%1 logs the cut at that speed.</source>
        <translation>%1 trägt den Schnitt mit dieser Drehzahl ein.</translation>
    </message>
</context>
<context>
    <name>lobewise::LoadGauges</name>
    <message>
        <source>The load on the high side of what is likely, against the limit.</source>
        <translation>Die Last am oberen Ende des Wahrscheinlichen, gegen die Grenze.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>Torque</source>
        <translation>Moment</translation>
    </message>
    <message>
        <source>Tool stress</source>
        <translation>Biegespannung</translation>
    </message>
    <message>
        <source>Deflection</source>
        <translation>Abdrängung</translation>
    </message>
</context>
<context>
    <name>lobewise::LobesFigure</name>
    <message>
        <source>Zero-order lobes straight from the measured FRF</source>
        <translation>Stabilitätskarte nullter Ordnung direkt aus dem gemessenen Frequenzgang</translation>
    </message>
    <message>
        <source>Values as entered, without uncertainty or learning; %1 solver</source>
        <translation>Werte wie eingegeben, ohne Unsicherheit und Lernen; Löser: %1</translation>
    </message>
    <message>
        <source>Chatter region</source>
        <translation>Ratterbereich</translation>
    </message>
    <message>
        <source>Stability limit</source>
        <translation>Stabilitätsgrenze</translation>
    </message>
    <message>
        <source>From the measurement</source>
        <translation>Aus der Messung</translation>
    </message>
    <message>
        <source>From the fitted modes</source>
        <translation>Aus den angepassten Moden</translation>
    </message>
    <message>
        <source>Before any cut</source>
        <translation>Vor allen Schnitten</translation>
    </message>
    <message>
        <source>As learned from 1 cut</source>
        <translation>Gelernt aus 1 Schnitt</translation>
    </message>
    <message>
        <source>As learned from %1 cuts</source>
        <translation>Gelernt aus %1 Schnitten</translation>
    </message>
    <message>
        <source>5 to 95 % band</source>
        <translation>Band 5 bis 95 %</translation>
    </message>
    <message>
        <source>Median limit</source>
        <translation>Median der Grenze</translation>
    </message>
</context>
<context>
    <name>lobewise::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Export plot…</source>
        <translation>Diagramm &amp;exportieren…</translation>
    </message>
    <message>
        <source>Export &amp;FRF…</source>
        <translation>&amp;Frequenzgang exportieren…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Copy &amp;plot</source>
        <translation>&amp;Diagramm kopieren</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>&amp;Messen</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;About Lobewise</source>
        <translation>Ü&amp;ber Lobewise</translation>
    </message>
    <message>
        <source>Lobewise %1 finds chatter-free speeds and depths in a few test cuts.

It is free software under the GNU GPL, version 3 or later, and comes with no warranty. Its translations are model-translated.</source>
        <translation>Lobewise %1 findet ratterfreie Drehzahlen und Schnitttiefen mit wenigen Versuchsschnitten.

Es ist freie Software unter der GNU GPL, Version 3 oder neuer, ohne jede Gewährleistung. Die Übersetzungen stammen von einem Sprachmodell.</translation>
    </message>
    <message>
        <source>The cut was not logged.</source>
        <translation>Der Schnitt wurde nicht erfasst.</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>Neues Projekt</translation>
    </message>
    <message>
        <source>Start pa&amp;ge</source>
        <translation>Startsei&amp;te</translation>
    </message>
    <message>
        <source>&amp;New job…</source>
        <translation>&amp;Neuer Auftrag…</translation>
    </message>
    <message>
        <source>Change the &amp;job…</source>
        <translation>&amp;Auftrag ändern…</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch (englisch)</translation>
    </message>
    <message>
        <source>Jobs open in</source>
        <translation>Aufträge öffnen in</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Einheiten</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Farbschema</translation>
    </message>
    <message>
        <source>Log a cut</source>
        <translation>Schnitt eintragen</translation>
    </message>
    <message>
        <source>Shop&apos;s &amp;book…</source>
        <translation>Werkstatt&amp;buch…</translation>
    </message>
    <message>
        <source>What the shop re&amp;members…</source>
        <translation>Woran sich die &amp;Werkstatt erinnert…</translation>
    </message>
    <message>
        <source>Chec&amp;k a program…</source>
        <translation>Pro&amp;gramm prüfen…</translation>
    </message>
    <message>
        <source>Check a program</source>
        <translation>Programm prüfen</translation>
    </message>
</context>
<context>
    <name>lobewise::MapFigure</name>
    <message>
        <source>Chance of a stable cut (%)</source>
        <translation>Chance auf Stabilität (%)</translation>
    </message>
    <message>
        <source>Fall in the map&apos;s uncertainty</source>
        <translation>Abnahme der Unsicherheit der Karte</translation>
    </message>
    <message>
        <source>Information on the parameters (bits)</source>
        <translation>Information über die Parameter (Bit)</translation>
    </message>
    <message>
        <source>Expected gain</source>
        <translation>Erwarteter Gewinn</translation>
    </message>
    <message>
        <source>Expected gain (1000 rpm × mm)</source>
        <translation>Erwarteter Gewinn (1000/min × mm)</translation>
    </message>
    <message>
        <source>Beyond the limits</source>
        <translation>Jenseits der Grenzen</translation>
    </message>
</context>
<context>
    <name>lobewise::MaterialsDialog</name>
    <message>
        <source>Materials</source>
        <translation>Werkstoffe</translation>
    </message>
    <message>
        <source>Your table of materials. Changes are kept for all projects. A cell may hold a prior, such as 734 ± 83.</source>
        <translation>Ihre Werkstofftabelle. Änderungen gelten für alle Projekte. Eine Zelle darf einen Prior wie 734 ± 83 enthalten.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Chip exponent</source>
        <translation>Anstiegswert mc</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Use this material</source>
        <translation>Diesen Werkstoff übernehmen</translation>
    </message>
    <message>
        <source>Add the project&apos;s</source>
        <translation>Den des Projekts hinzufügen</translation>
    </message>
    <message>
        <source>New material</source>
        <translation>Neuer Werkstoff</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Add the built-in ones</source>
        <translation>Mitgelieferte hinzufügen</translation>
    </message>
    <message>
        <source>%1. Source: %2</source>
        <translation>%1. Quelle: %2</translation>
    </message>
    <message>
        <source>Speed from (m/min)</source>
        <translation>Schnittgeschw. von (m/min)</translation>
    </message>
    <message>
        <source>Speed to (m/min)</source>
        <translation>Schnittgeschw. bis (m/min)</translation>
    </message>
    <message>
        <source>Chip load (% of diameter)</source>
        <translation>Zahnvorschub (% des Durchmessers)</translation>
    </message>
</context>
<context>
    <name>lobewise::MemoryDialog</name>
    <message>
        <source>What the shop remembers</source>
        <translation>Woran sich die Werkstatt erinnert</translation>
    </message>
    <message>
        <source>This job learns from these. Clear a box to leave one out. If they are wrong, its own cuts will soon outvote them.</source>
        <translation>Dieser Auftrag lernt aus diesen. Entfernen Sie ein Häkchen, um einen auszulassen. Irren sie, so überstimmen seine eigenen Schnitte sie bald.</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>In common</source>
        <translation>Gemeinsam</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Schnitte</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Take in newer evidence</source>
        <translation>Neuere Befunde übernehmen</translation>
    </message>
    <message>
        <source>Forget this job</source>
        <translation>Diesen Auftrag vergessen</translation>
    </message>
    <message>
        <source>No job will learn from the one that is chosen. The shop&apos;s book takes that back.</source>
        <translation>Kein Auftrag wird aus dem gewählten lernen. Im Werkstattbuch lässt sich das zurücknehmen.</translation>
    </message>
    <message>
        <source>This machine was rebuilt</source>
        <translation>Diese Maschine wurde überholt</translation>
    </message>
    <message>
        <source>Forget the machine&apos;s past</source>
        <translation>Die Vergangenheit der Maschine vergessen</translation>
    </message>
    <message>
        <source>No job will learn from what was cut on it until now. The shop&apos;s book takes that back.</source>
        <translation>Kein Auftrag wird aus dem lernen, was bisher auf ihr geschnitten wurde. Im Werkstattbuch lässt sich das zurücknehmen.</translation>
    </message>
    <message>
        <source>Open its card</source>
        <translation>Seine Karte öffnen</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>No tested job in %1 has this machine or this material.</source>
        <translation>Kein getesteter Auftrag in %1 hat diese Maschine oder diesen Werkstoff.</translation>
    </message>
    <message>
        <source>%1 (in the priors)</source>
        <translation>%1 (in den Priors)</translation>
    </message>
    <message>
        <source>Learn from a job</source>
        <translation>Aus einem Auftrag lernen</translation>
    </message>
    <message>
        <source>Leave a job out</source>
        <translation>Einen Auftrag auslassen</translation>
    </message>
    <message>
        <source>This job was done on %1.</source>
        <translation>Dieser Auftrag lief schon am %1.</translation>
    </message>
    <message>
        <source>Its card says %1.</source>
        <translation>Auf seiner Karte steht %1.</translation>
    </message>
    <message>
        <source>Go on, and one test confirms it for the tool as it is clamped now.</source>
        <translation>Fahren Sie fort, dann bestätigt ein Test das für das Werkzeug, wie es jetzt gespannt ist.</translation>
    </message>
</context>
<context>
    <name>lobewise::ModeEditor</name>
    <message>
        <source>Modes</source>
        <translation>Moden</translation>
    </message>
    <message>
        <source>Add mode</source>
        <translation>Mode hinzufügen</translation>
    </message>
    <message>
        <source>Prior…</source>
        <translation>Prior…</translation>
    </message>
    <message>
        <source>Edit the prior and the measured value of the selected cell</source>
        <translation>Prior und Messwert der gewählten Zelle bearbeiten</translation>
    </message>
    <message>
        <source>Switch mode %1 on</source>
        <translation>Mode %1 einschalten</translation>
    </message>
    <message>
        <source>Switch mode %1 off</source>
        <translation>Mode %1 ausschalten</translation>
    </message>
    <message>
        <source>Spread…</source>
        <translation>Streuung…</translation>
    </message>
    <message>
        <source>Make exact</source>
        <translation>Exakt setzen</translation>
    </message>
    <message>
        <source>Give all selected cells one spread, in per cent. A click on a header selects its column.</source>
        <translation>Gibt allen gewählten Zellen eine Streuung in Prozent. Ein Klick auf einen Spaltenkopf wählt die Spalte.</translation>
    </message>
    <message>
        <source>Take the priors off the selected cells, so that nothing is learned about them</source>
        <translation>Entfernt die Verteilungen der gewählten Zellen, sodass über sie nichts gelernt wird</translation>
    </message>
    <message>
        <source>Link x and y</source>
        <translation>x und y koppeln</translation>
    </message>
    <message>
        <source>The tool is alike in both directions: the modes of the selected one stand for the other too, and are edited and learned together</source>
        <translation>Das Werkzeug ist in beiden Richtungen gleich: die Moden der gewählten gelten auch für die andere und werden gemeinsam bearbeitet und gelernt</translation>
    </message>
    <message>
        <source>Spread of the selected cells</source>
        <translation>Streuung der gewählten Zellen</translation>
    </message>
    <message>
        <source>Standard deviation, in per cent of each value:</source>
        <translation>Standardabweichung in Prozent jedes Werts:</translation>
    </message>
    <message>
        <source>The tool&apos;s modes in the other direction were replaced by copies. Undo brings them back.</source>
        <translation>Die Moden des Werkzeugs in der anderen Richtung wurden durch Kopien ersetzt. Rückgängig holt sie zurück.</translation>
    </message>
</context>
<context>
    <name>lobewise::NextCutCard</name>
    <message>
        <source>Back to the proposed cut</source>
        <translation>Zurück zum Vorschlag</translation>
    </message>
    <message>
        <source>Listen…</source>
        <translation>Abhören…</translation>
    </message>
    <message>
        <source>Judge the cut by the microphone or a recording.</source>
        <translation>Den Schnitt per Mikrofon oder Aufnahme beurteilen.</translation>
    </message>
    <message>
        <source>If you ran something else, type it here or click the map.</source>
        <translation>Sind Sie etwas anderes gefahren, geben Sie es hier ein oder klicken Sie in die Karte.</translation>
    </message>
    <message>
        <source>Your own cut</source>
        <translation>Ihr eigener Schnitt</translation>
    </message>
    <message>
        <source>No cut left to try</source>
        <translation>Kein Schnitt mehr zu erproben</translation>
    </message>
    <message>
        <source>Proposed at that step</source>
        <translation>Damals vorgeschlagen</translation>
    </message>
    <message>
        <source>Outside the map</source>
        <translation>Außerhalb der Karte</translation>
    </message>
    <message>
        <source>%1 likely stable</source>
        <translation>Zu %1 stabil</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Drehzahl</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>Next test: not known yet</source>
        <translation>Nächster Versuch: noch offen</translation>
    </message>
    <message>
        <source>Next test, if you go on</source>
        <translation>Falls Sie weitermachen</translation>
    </message>
    <message>
        <source>Next test</source>
        <translation>Nächster Versuch</translation>
    </message>
</context>
<context>
    <name>lobewise::NumberQuestion</name>
    <message>
        <source>Which do you mean?</source>
        <translation>Was meinen Sie?</translation>
    </message>
</context>
<context>
    <name>lobewise::OverlayFigure</name>
    <message>
        <source>The limit, with its 5 to 95 % band</source>
        <translation>Die Grenze mit ihrem Band von 5 bis 95&#xa0;%</translation>
    </message>
    <message>
        <source>Against %1; limits with their 5 to 95 % bands</source>
        <translation>Gegen %1; Grenzen mit ihren Bändern von 5 bis 95&#xa0;%</translation>
    </message>
    <message>
        <source>Before any cut</source>
        <translation>Vor allen Schnitten</translation>
    </message>
    <message>
        <source>Other set-up</source>
        <translation>Anderer Aufbau</translation>
    </message>
    <message>
        <source>After the cuts</source>
        <translation>Nach den Schnitten</translation>
    </message>
    <message>
        <source>This set-up</source>
        <translation>Dieser Aufbau</translation>
    </message>
</context>
<context>
    <name>lobewise::OverlayPanel</name>
    <message>
        <source>Compare with</source>
        <translation>Vergleichen mit</translation>
    </message>
    <message>
        <source>This project before any cut</source>
        <translation>Diesem Projekt vor allen Schnitten</translation>
    </message>
    <message>
        <source>Another project…</source>
        <translation>Einem anderen Projekt…</translation>
    </message>
    <message>
        <source>Whose limit is drawn beside this project&apos;s.</source>
        <translation>Wessen Grenze neben der dieses Projekts gezeichnet wird.</translation>
    </message>
</context>
<context>
    <name>lobewise::PassDrawing</name>
    <message>
        <source>The stock, the work origin and the path. Not to scale.</source>
        <translation>Rohteil, Nullpunkt und Bahn. Nicht maßstäblich.</translation>
    </message>
    <message>
        <source>%1 cut earlier</source>
        <translation>%1 früher abgetragen</translation>
    </message>
    <message>
        <source>Stock to %1, %2 long</source>
        <translation>Rohteil nach %1, %2 lang</translation>
    </message>
    <message>
        <source>Cut %1 wide</source>
        <translation>Schnitt %1 breit</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Von oben</translation>
    </message>
    <message>
        <source>Cut %1 deep</source>
        <translation>Schnitt %1 tief</translation>
    </message>
    <message>
        <source>Rapid moves (dashed) %1 above</source>
        <translation>Eilgänge (gestrichelt) %1 darüber</translation>
    </message>
    <message>
        <source>Keep %1 free at each end</source>
        <translation>An beiden Enden %1 frei halten</translation>
    </message>
    <message>
        <source>Front</source>
        <translation>Von vorn</translation>
    </message>
</context>
<context>
    <name>lobewise::PassList</name>
    <message>
        <source>Test</source>
        <translation>Testen</translation>
    </message>
    <message>
        <source>%1: %2 stable</source>
        <translation>%1: %2 stabil</translation>
    </message>
    <message>
        <source>%1, %2, %3 deep, %4.</source>
        <translation>%1, %2, %3 tief, %4.</translation>
    </message>
    <message>
        <source>Make a careful cut of this kind the next test.</source>
        <translation>Einen vorsichtigen Schnitt dieser Art zum nächsten Versuch machen.</translation>
    </message>
    <message>
        <source>Not tested</source>
        <translation>Nicht geprüft</translation>
    </message>
</context>
<context>
    <name>lobewise::PlanFigure</name>
    <message>
        <source>Stock</source>
        <translation>Rohteil</translation>
    </message>
</context>
<context>
    <name>lobewise::PlotTabs</name>
    <message>
        <source>Right-click to export.</source>
        <translation>Rechtsklick exportiert.</translation>
    </message>
    <message>
        <source>Lobes</source>
        <translation>Grenzkurve</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>The limit against that before any cut, or against another set-up.</source>
        <translation>Die Grenze gegen die vor allen Schnitten oder gegen einen anderen Aufbau.</translation>
    </message>
    <message>
        <source>Separated</source>
        <translation>Getrennt</translation>
    </message>
    <message>
        <source>Force coefficients from the fast cuts, and process damping from the slow ones.</source>
        <translation>Schnittkraftkoeffizienten aus den schnellen Schnitten, Prozessdämpfung aus den langsamen.</translation>
    </message>
    <message>
        <source>Click picks a cut, wheel zooms, drag moves, right-click exports.</source>
        <translation>Klick wählt, Rad zoomt, Ziehen verschiebt, Rechtsklick exportiert.</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>The classic stability limit: as entered, or as learned with its band.</source>
        <translation>Die klassische Stabilitätsgrenze: wie eingegeben, oder gelernt mit ihrem Band.</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Was wäre, wenn</translation>
    </message>
    <message>
        <source>The limit with another stick-out, holder, number of teeth or width.</source>
        <translation>Die Grenze mit anderer Auskragung, anderem Halter, anderer Zähnezahl oder Breite.</translation>
    </message>
</context>
<context>
    <name>lobewise::PoleDialog</name>
    <message>
        <source>Find the pole of a stable cut</source>
        <translation>Pol eines stabilen Schnitts finden</translation>
    </message>
    <message>
        <source>From (Hz)</source>
        <translation>Von (Hz)</translation>
    </message>
    <message>
        <source>To (Hz)</source>
        <translation>Bis (Hz)</translation>
    </message>
    <message>
        <source>Near (Hz)</source>
        <translation>Nahe (Hz)</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>Log the cut with this pole</source>
        <translation>Schnitt mit diesem Pol erfassen</translation>
    </message>
    <message>
        <source>Pole at %1 Hz, with %2 % damping.</source>
        <translation>Pol bei %1 Hz mit %2&#xa0;% Dämpfung.</translation>
    </message>
    <message>
        <source>Scatter over %1 segments: %2 Hz and %3 points.</source>
        <translation>Streuung über %1 Abschnitte: %2 Hz und %3 Prozentpunkte.</translation>
    </message>
    <message>
        <source>One end of the band to look in. Fill both ends, or neither.</source>
        <translation>Ein Ende des Bands, in dem gesucht wird. Füllen Sie beide Enden aus oder keines.</translation>
    </message>
    <message>
        <source>Take the pole nearest to this, and not the least damped one.</source>
        <translation>Den Pol nehmen, der hier am nächsten liegt, und nicht den am schwächsten gedämpften.</translation>
    </message>
</context>
<context>
    <name>lobewise::Practice</name>
    <message>
        <source>Practice: you are at %1 % of the best that this simulated machine can do.</source>
        <translation>Übung: Sie sind bei %1&#xa0;% dessen, was diese simulierte Maschine leisten kann.</translation>
    </message>
    <message>
        <source>The simulated machine has the tool and cut that you started with. Undo, or start again.</source>
        <translation>Die simulierte Maschine hat Werkzeug und Schnitt, mit denen Sie begonnen haben. Machen Sie rückgängig oder beginnen Sie neu.</translation>
    </message>
    <message>
        <source>Run it on the simulated machine</source>
        <translation>Simuliert fahren</translation>
    </message>
</context>
<context>
    <name>lobewise::PresetColumn</name>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Bearbeiten</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>As in this job: %1</source>
        <translation>Wie in diesem Auftrag: %1</translation>
    </message>
    <message>
        <source>Delete %1? Jobs that were made with it stay as they are.</source>
        <translation>%1 löschen? Damit angelegte Aufträge bleiben, wie sie sind.</translation>
    </message>
    <message>
        <source>Nothing was deleted.</source>
        <translation>Nichts wurde gelöscht.</translation>
    </message>
    <message>
        <source>None is saved yet. Press New.</source>
        <translation>Noch nichts gespeichert. Drücken Sie Neu.</translation>
    </message>
</context>
<context>
    <name>lobewise::PriorDialog</name>
    <message>
        <source>Known exactly</source>
        <translation>Genau bekannt</translation>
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
        <translation>Exponentiell</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>Gleichverteilt</translation>
    </message>
    <message>
        <source>Prior</source>
        <translation>Prior</translation>
    </message>
    <message>
        <source>Value or mean</source>
        <translation>Wert oder Mittelwert</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Standardabweichung</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Mindestens</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Höchstens</translation>
    </message>
    <message>
        <source>Measured value</source>
        <translation>Messwert</translation>
    </message>
    <message>
        <source>only marked in plots</source>
        <translation>nur in Diagrammen markiert</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>keine Grenze</translation>
    </message>
    <message>
        <source>The shape of your doubt. Take lognormal for a value that may be out by a factor.</source>
        <translation>Die Form Ihres Zweifels. Nehmen Sie lognormal für einen Wert, der um einen Faktor abweichen kann.</translation>
    </message>
    <message>
        <source>The value that you expect.</source>
        <translation>Der Wert, den Sie erwarten.</translation>
    </message>
    <message>
        <source>How far off that may be: two times in three, the true value is nearer than this.</source>
        <translation>Wie weit das abweichen kann: in zwei von drei Fällen liegt der wahre Wert näher.</translation>
    </message>
    <message>
        <source>The true value is surely not below this.</source>
        <translation>Der wahre Wert liegt sicher nicht darunter.</translation>
    </message>
    <message>
        <source>The true value is surely not above this.</source>
        <translation>Der wahre Wert liegt sicher nicht darüber.</translation>
    </message>
    <message>
        <source>A value from a measurement, to compare with. Nothing is learned from it.</source>
        <translation>Ein gemessener Wert zum Vergleich. Daraus wird nichts gelernt.</translation>
    </message>
    <message>
        <source>It began as the fit to the mean forces of %1, with 5 % more for wear.</source>
        <translation>Ursprung ist die Anpassung an die mittleren Kräfte aus %1, mit 5 % mehr für Verschleiß.</translation>
    </message>
    <message>
        <source>It comes from the material, %1.</source>
        <translation>Sie stammt vom Werkstoff %1.</translation>
    </message>
    <message>
        <source>It began as the fit to the tap test %1, widened for a turning spindle.</source>
        <translation>Ursprung ist die Anpassung an den Klopftest %1, verbreitert für die drehende Spindel.</translation>
    </message>
    <message>
        <source>It began as an estimate from the job&apos;s dimensions.</source>
        <translation>Ursprung ist eine Schätzung aus den Maßen des Auftrags.</translation>
    </message>
    <message>
        <source>It was typed, or began as a value from %1.</source>
        <translation>Sie wurde eingegeben oder stammt aus %1.</translation>
    </message>
    <message>
        <source>It began as the posterior of another project.</source>
        <translation>Ursprung ist der Posterior eines anderen Projekts.</translation>
    </message>
    <message>
        <source>It came with this example, after %1.</source>
        <translation>Sie kam mit diesem Beispiel, nach %1.</translation>
    </message>
    <message>
        <source>It was typed, or came with the project&apos;s file.</source>
        <translation>Sie wurde eingegeben oder kam mit der Projektdatei.</translation>
    </message>
    <message>
        <source>After the cuts: %1</source>
        <translation>Nach den Schnitten: %1</translation>
    </message>
    <message>
        <source>Cuts teach nothing about an exact value.</source>
        <translation>Über einen exakten Wert lehren Schnitte nichts.</translation>
    </message>
    <message>
        <source>Nine times in ten from %1 to %2</source>
        <translation>In neun von zehn Fällen %1 bis %2</translation>
    </message>
    <message>
        <source>It comes from the forces that were measured in another job, %1.</source>
        <translation>Das stammt aus den Kräften, die in einem anderen Auftrag gemessen wurden, %1.</translation>
    </message>
    <message>
        <source>It comes from the tap test of another job, %1.</source>
        <translation>Das stammt aus dem Hammertest eines anderen Auftrags, %1.</translation>
    </message>
</context>
<context>
    <name>lobewise::PriorPlot</name>
    <message>
        <source>Prior</source>
        <translation>Prior</translation>
    </message>
    <message>
        <source>Known exactly</source>
        <translation>Genau bekannt</translation>
    </message>
    <message>
        <source>Posterior</source>
        <translation>Posterior</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>5 and 95 %: drag</source>
        <translation>5 und 95 %: ziehen</translation>
    </message>
</context>
<context>
    <name>lobewise::ProductionCard</name>
    <message>
        <source>One page to hang on the machine.</source>
        <translation>Eine Seite zum Aushängen an der Maschine.</translation>
    </message>
    <message>
        <source>Production</source>
        <translation>Fertigung</translation>
    </message>
    <message>
        <source>No cut is sure enough yet.</source>
        <translation>Noch ist kein Schnitt sicher genug.</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Drucken…</translation>
    </message>
    <message>
        <source>In %1.</source>
        <translation>Im %1.</translation>
    </message>
    <message>
        <source>Untested estimate</source>
        <translation>Ungeprüfte Schätzung</translation>
    </message>
</context>
<context>
    <name>lobewise::ProgramDialog</name>
    <message>
        <source>Check %1</source>
        <translation>%1 prüfen</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>Aufbau</translation>
    </message>
    <message>
        <source>Part programs</source>
        <translation>NC-Programme</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>Operations</source>
        <translation>Operationen</translation>
    </message>
    <message>
        <source>Depth that is shown</source>
        <translation>Gezeigte Tiefe</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Press Mend to see them.</source>
        <translation>Drücken Sie Verbessern, um sie zu sehen.</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Bewegung</translation>
    </message>
    <message>
        <source>Stock from STL…</source>
        <translation>Rohteil aus STL…</translation>
    </message>
    <message>
        <source>The stock, in the program&apos;s coordinates</source>
        <translation>Das Rohteil, in den Koordinaten des Programms</translation>
    </message>
    <message>
        <source>Test this tool…</source>
        <translation>Werkzeug testen…</translation>
    </message>
    <message>
        <source>Opens or starts the job of the chosen operation&apos;s tool, with the test that settles most of this program.</source>
        <translation>Öffnet oder beginnt den Auftrag des Werkzeugs der gewählten Operation, mit dem Test, der am meisten von diesem Programm klärt.</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Drucken…</translation>
    </message>
    <message>
        <source>check</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>Mend</source>
        <translation>Verbessern</translation>
    </message>
    <message>
        <source>Save a mended copy…</source>
        <translation>Kopie speichern…</translation>
    </message>
    <message>
        <source>Confirm the stock on the left: all depths and widths follow from it.</source>
        <translation>Bestätigen Sie links das Rohteil: Alle Tiefen und Breiten folgen daraus.</translation>
    </message>
    <message>
        <source>All Z</source>
        <translation>Alle Z</translation>
    </message>
    <message>
        <source>Judged by: %1</source>
        <translation>Beurteilt nach: %1</translation>
    </message>
    <message>
        <source>Lines that change: %1</source>
        <translation>Geänderte Zeilen: %1</translation>
    </message>
    <message>
        <source>Save a mended copy</source>
        <translation>Verbesserte Kopie speichern</translation>
    </message>
    <message>
        <source>Saved in %1.</source>
        <translation>Gespeichert in %1.</translation>
    </message>
</context>
<context>
    <name>lobewise::ProjectEditor</name>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
</context>
<context>
    <name>lobewise::ProjectFiles</name>
    <message>
        <source>&amp;Open…</source>
        <translation>Öff&amp;nen…</translation>
    </message>
    <message>
        <source>Open project</source>
        <translation>Projekt öffnen</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open e&amp;xample</source>
        <translation>Be&amp;ispiel öffnen</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Export &amp;cuts…</source>
        <translation>S&amp;chnitte exportieren…</translation>
    </message>
    <message>
        <source>The project was not opened.</source>
        <translation>Das Projekt wurde nicht geöffnet.</translation>
    </message>
    <message>
        <source>Save the changes to this project?</source>
        <translation>Änderungen an diesem Projekt speichern?</translation>
    </message>
    <message>
        <source>Another program has changed %1 since it was opened here. To keep both, save your work under another name.</source>
        <translation>Ein anderes Programm hat %1 geändert, seit es hier geöffnet wurde. Um beides zu behalten, speichern Sie Ihre Arbeit unter anderem Namen.</translation>
    </message>
    <message>
        <source>Save project</source>
        <translation>Projekt speichern</translation>
    </message>
    <message>
        <source>The project was not saved. Your work is still here: save it somewhere else.</source>
        <translation>Das Projekt wurde nicht gespeichert. Ihre Arbeit ist noch da: Speichern Sie sie an einem anderen Ort.</translation>
    </message>
    <message>
        <source>Another program has changed %1.</source>
        <translation>Ein anderes Programm hat %1 geändert.</translation>
    </message>
    <message>
        <source>Export cuts</source>
        <translation>Schnitte exportieren</translation>
    </message>
    <message>
        <source>cuts</source>
        <translation>Schnitte</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>The cuts were not exported.</source>
        <translation>Die Schnitte wurden nicht exportiert.</translation>
    </message>
    <message>
        <source>Example: %1</source>
        <translation>Beispiel: %1</translation>
    </message>
</context>
<context>
    <name>lobewise::ProjectTools</name>
    <message>
        <source>Take &amp;priors from another project…</source>
        <translation>&amp;Priors aus einem anderen Projekt übernehmen…</translation>
    </message>
    <message>
        <source>&amp;Rehearse or practise…</source>
        <translation>Probelauf oder Üb&amp;ung…</translation>
    </message>
    <message>
        <source>Remove the &amp;model, and learn model-free</source>
        <translation>&amp;Modell entfernen und modellfrei lernen</translation>
    </message>
    <message>
        <source>Add a &amp;model</source>
        <translation>&amp;Modell hinzufügen</translation>
    </message>
    <message>
        <source>Remove the model</source>
        <translation>Modell entfernen</translation>
    </message>
    <message>
        <source>Add a model</source>
        <translation>Modell hinzufügen</translation>
    </message>
    <message>
        <source>Take priors</source>
        <translation>Priors übernehmen</translation>
    </message>
    <message>
        <source>Machines can be simulated only from force coefficients and modes. Add a model from the Edit menu.</source>
        <translation>Maschinen lassen sich nur aus Schnittkraftkoeffizienten und Moden simulieren. Fügen Sie im Menü Bearbeiten ein Modell hinzu.</translation>
    </message>
    <message>
        <source>Practice on a simulated machine</source>
        <translation>Übung an einer simulierten Maschine</translation>
    </message>
    <message>
        <source>This project has no job, only values that were entered. Change those in the full view, or start a new job.</source>
        <translation>Dieses Projekt hat keinen Auftrag, nur eingegebene Werte. Ändern Sie diese in der Vollansicht oder beginnen Sie einen neuen Auftrag.</translation>
    </message>
    <message>
        <source>Change the job</source>
        <translation>Auftrag ändern</translation>
    </message>
    <message>
        <source>The shop&apos;s presets cannot be read.</source>
        <translation>Die Vorlagen der Werkstatt können nicht gelesen werden.</translation>
    </message>
    <message>
        <source>The job was not started.</source>
        <translation>Der Auftrag wurde nicht begonnen.</translation>
    </message>
</context>
<context>
    <name>lobewise::PropertyModel</name>
    <message>
        <source>Row %1 cannot take “%2”. %3</source>
        <translation>Zeile %1 kann „%2“ nicht annehmen. %3</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
</context>
<context>
    <name>lobewise::ReceptanceFigure</name>
    <message>
        <source>Frequency (Hz)</source>
        <translation>Frequenz (Hz)</translation>
    </message>
    <message>
        <source>Receptance (µm/N)</source>
        <translation>Nachgiebigkeit (µm/N)</translation>
    </message>
    <message>
        <source>x (feed)</source>
        <translation>x (Vorschub)</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Stichproben</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Median values</source>
        <translation>Medianwerte</translation>
    </message>
    <message>
        <source>Values as entered</source>
        <translation>Eingegebene Werte</translation>
    </message>
    <message>
        <source>FRF as learned</source>
        <translation>Frequenzgang, gelernt</translation>
    </message>
    <message>
        <source>FRF as entered</source>
        <translation>Frequenzgang, eingegeben</translation>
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
        <translation>Wie programmiert. Die wahre Drehzahl wird aus der Aufnahme bestimmt.</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>From (s)</source>
        <translation>Von (s)</translation>
    </message>
    <message>
        <source>To (s)</source>
        <translation>Bis (s)</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Aufnehmen</translation>
    </message>
    <message>
        <source>Open a recording…</source>
        <translation>Aufnahme öffnen…</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Aufnahme öffnen</translation>
    </message>
    <message>
        <source>Recording: %1 s. Run the cut, then press Stop.</source>
        <translation>Aufnahme: %1 s. Fahren Sie den Schnitt und drücken Sie dann Stopp.</translation>
    </message>
    <message>
        <source>Too loud: move the microphone away.</source>
        <translation>Zu laut: Entfernen Sie das Mikrofon weiter.</translation>
    </message>
    <message>
        <source>Press Record and run the cut, or open a recording.</source>
        <translation>Drücken Sie Aufnehmen und fahren Sie den Schnitt, oder öffnen Sie eine Aufnahme.</translation>
    </message>
    <message>
        <source>Type the speed and the depth of the cut.</source>
        <translation>Geben Sie Drehzahl und Tiefe des Schnitts ein.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Drehzahl</translation>
    </message>
    <message>
        <source>Of the cut that was recorded.</source>
        <translation>Des aufgenommenen Schnitts.</translation>
    </message>
    <message>
        <source>Where in the recording to start. Empty for its start.</source>
        <translation>Wo in der Aufnahme begonnen wird. Leer für ihren Anfang.</translation>
    </message>
    <message>
        <source>Where to end. Empty for its end.</source>
        <translation>Wo geendet wird. Leer für ihr Ende.</translation>
    </message>
    <message>
        <source>The microphone or sensor to judge by.</source>
        <translation>Das Mikrofon oder der Sensor, nach dem geurteilt wird.</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Empfindlichkeit</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Weitere Einstellungen</translation>
    </message>
</context>
<context>
    <name>lobewise::Recovery</name>
    <message>
        <source>Unsaved work would not survive a crash. Save it soon, where there is room. %1</source>
        <translation>Ungespeicherte Arbeit überstünde keinen Absturz. Speichern Sie bald dort, wo Platz ist. %1</translation>
    </message>
    <message>
        <source>Unsaved work was found, but could not be read.</source>
        <translation>Ungespeicherte Arbeit wurde gefunden, ließ sich aber nicht lesen.</translation>
    </message>
    <message>
        <source>Lobewise stopped before this work was saved:

%1
%2, cuts: %3</source>
        <translation>Lobewise wurde beendet, bevor diese Arbeit gespeichert war:

%1
%2, Schnitte: %3</translation>
    </message>
    <message>
        <source>Recover it</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Ask again later</source>
        <translation>Später wieder fragen</translation>
    </message>
</context>
<context>
    <name>lobewise::RehearsalDialog</name>
    <message>
        <source>Rehearse</source>
        <translation>Probelauf</translation>
    </message>
    <message>
        <source>Runs the whole loop on simulated machines drawn from your priors, to show how many test cuts to expect. Or practise it yourself on one of them.</source>
        <translation>Lässt den ganzen Ablauf auf simulierten Maschinen aus Ihren Priors laufen und zeigt, wie viele Versuchsschnitte zu erwarten sind. Oder üben Sie selbst an einer davon.</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Maschinen</translation>
    </message>
    <message>
        <source>I will log the chatter frequency</source>
        <translation>Ich erfasse die Ratterfrequenz</translation>
    </message>
    <message>
        <source>Expect %1 cuts (%2 to %3), of which %4 % chatter, to reach %5 % of the best possible removal rate.</source>
        <translation>Zu erwarten sind %1 Schnitte (%2 bis %3), von denen %4&#xa0;% rattern, um %5&#xa0;% des bestmöglichen Zeitspanvolumens zu erreichen.</translation>
    </message>
    <message>
        <source>Practise</source>
        <translation>Üben</translation>
    </message>
    <message>
        <source>How many machines to simulate. More give a surer answer.</source>
        <translation>Wie viele Maschinen simuliert werden. Mehr geben eine sicherere Antwort.</translation>
    </message>
</context>
<context>
    <name>lobewise::RehearsalFigure</name>
    <message>
        <source>Test cuts until it said stop</source>
        <translation>Versuchsschnitte bis zum Stopp</translation>
    </message>
    <message>
        <source>Of the best possible removal rate (%)</source>
        <translation>Vom bestmöglichen Zeitspanvolumen (%)</translation>
    </message>
    <message>
        <source>Rehearsal on %1 simulated machines</source>
        <translation>Probelauf auf %1 simulierten Maschinen</translation>
    </message>
    <message>
        <source>One machine</source>
        <translation>Eine Maschine</translation>
    </message>
</context>
<context>
    <name>lobewise::ReportCommands</name>
    <message>
        <source>Repor&amp;t as PDF…</source>
        <translation>Berich&amp;t als PDF…</translation>
    </message>
    <message>
        <source>Car&amp;d for the machine as PDF…</source>
        <translation>&amp;Karte für die Maschine als PDF…</translation>
    </message>
    <message>
        <source>&amp;Print the report…</source>
        <translation>Bericht &amp;drucken…</translation>
    </message>
    <message>
        <source>Print t&amp;he card…</source>
        <translation>K&amp;arte drucken…</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation>Als PDF speichern</translation>
    </message>
    <message>
        <source>report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>card</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>The PDF was not written.</source>
        <translation>Das PDF wurde nicht geschrieben.</translation>
    </message>
    <message>
        <source>Nothing was printed.</source>
        <translation>Nichts wurde gedruckt.</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>Es wurde nichts geschrieben.</translation>
    </message>
</context>
<context>
    <name>lobewise::ResultButtons</name>
    <message>
        <source>The cut sounded even and left a clean surface.</source>
        <translation>Der Schnitt klang gleichmäßig und hinterließ eine saubere Oberfläche.</translation>
    </message>
    <message>
        <source>On the edge: a faint ring that comes and goes, or light marks.</source>
        <translation>An der Grenze: ein leises Singen, das kommt und geht, oder leichte Marken.</translation>
    </message>
    <message>
        <source>The cut squealed or rumbled, or left marks.</source>
        <translation>Der Schnitt pfiff oder dröhnte oder hinterließ Rattermarken.</translation>
    </message>
</context>
<context>
    <name>lobewise::RevolutionFigure</name>
    <message>
        <source>Forces on the tool at %1, without vibration</source>
        <translation>Kräfte am Werkzeug bei %1, ohne Schwingung</translation>
    </message>
    <message>
        <source>Force (N)</source>
        <translation>Kraft (N)</translation>
    </message>
    <message>
        <source>x (feed)</source>
        <translation>x (Vorschub)</translation>
    </message>
    <message>
        <source>Resultant</source>
        <translation>Resultierende</translation>
    </message>
    <message>
        <source>%1, measured</source>
        <translation>%1, gemessen</translation>
    </message>
    <message>
        <source>Angle of the first tooth (°)</source>
        <translation>Winkel des ersten Zahns (°)</translation>
    </message>
    <message>
        <source>Torque</source>
        <translation>Moment</translation>
    </message>
</context>
<context>
    <name>lobewise::SetupForm</name>
    <message>
        <source>Tool</source>
        <translation>Werkzeug</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Schnitt</translation>
    </message>
    <message>
        <source>Force coefficients</source>
        <translation>Schnittkraftkoeffizienten</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>Prior of %1</source>
        <translation>Prior von %1</translation>
    </message>
    <message>
        <source>Edit the prior and the measured value</source>
        <translation>Prior und Messwert bearbeiten</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>Limits of machine and tool</source>
        <translation>Grenzen</translation>
    </message>
    <message>
        <source>After the cuts: %1</source>
        <translation>Nach den Schnitten: %1</translation>
    </message>
</context>
<context>
    <name>lobewise::ShopDesk</name>
    <message>
        <source>Logged: %1, %2.</source>
        <translation>Erfasst: %1, %2.</translation>
    </message>
    <message>
        <source>The cut was not logged. %1</source>
        <translation>Der Schnitt wurde nicht erfasst. %1</translation>
    </message>
    <message>
        <source>Taken back: %1, %2.</source>
        <translation>Zurückgenommen: %1, %2.</translation>
    </message>
    <message>
        <source>Saved in %1.</source>
        <translation>Gespeichert in %1.</translation>
    </message>
    <message>
        <source>Your work is saved in %1 instead.</source>
        <translation>Ihre Arbeit ist stattdessen in %1 gespeichert.</translation>
    </message>
    <message>
        <source>It is NOT saved: go to the full view, and save it somewhere else. %1</source>
        <translation>NICHT gespeichert: Gehen Sie zur Vollansicht und speichern Sie an einem anderen Ort. %1</translation>
    </message>
    <message>
        <source>Take back a cut</source>
        <translation>Schnitt zurücknehmen</translation>
    </message>
    <message>
        <source>Correct cut %1</source>
        <translation>Schnitt %1 korrigieren</translation>
    </message>
    <message>
        <source>Cut %1 is now: %2, %3.</source>
        <translation>Schnitt %1 ist jetzt: %2, %3.</translation>
    </message>
    <message>
        <source>Cut %1 is struck out: %2, %3.</source>
        <translation>Schnitt %1 ist gestrichen: %2, %3.</translation>
    </message>
</context>
<context>
    <name>lobewise::ShopSide</name>
    <message>
        <source>Risk of chatter in a test</source>
        <translation>Ratterrisiko eines Versuchs</translation>
    </message>
    <message>
        <source>No test with a higher risk of chatter is proposed. Bolder tests find the best cut sooner.</source>
        <translation>Kein Versuch mit höherem Ratterrisiko wird vorgeschlagen. Mutigere Versuche finden den besten Schnitt früher.</translation>
    </message>
    <message>
        <source>Risk up to %1 %</source>
        <translation>Risiko bis %1 %</translation>
    </message>
    <message>
        <source>Your cuts will be listed here.</source>
        <translation>Hier erscheinen Ihre Schnitte.</translation>
    </message>
    <message>
        <source>Touch a cut to correct it or strike it out.</source>
        <translation>Antippen: korrigieren oder streichen.</translation>
    </message>
    <message>
        <source>What tests may vary</source>
        <translation>Was Versuche variieren dürfen</translation>
    </message>
    <message>
        <source>Lobewise can choose the width, the feed and the direction too, and not only speed and depth.</source>
        <translation>Lobewise kann auch Breite, Vorschub und Richtung wählen, nicht nur Drehzahl und Tiefe.</translation>
    </message>
    <message>
        <source>Keep the width</source>
        <translation>Breite beibehalten</translation>
    </message>
    <message>
        <source>Vary the width too</source>
        <translation>Auch Breite variieren</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Schnitte</translation>
    </message>
    <message>
        <source>Production</source>
        <translation>Fertigung</translation>
    </message>
</context>
<context>
    <name>lobewise::ShopView</name>
    <message>
        <source>Listen  (F8)</source>
        <translation>Abhören  (F8)</translation>
    </message>
    <message>
        <source>I ran something else  (F9)</source>
        <translation>Anderes gefahren  (F9)</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Working out the next cut…</source>
        <translation>Der nächste Schnitt wird berechnet…</translation>
    </message>
    <message>
        <source>There is no next cut</source>
        <translation>Es gibt keinen nächsten Schnitt</translation>
    </message>
    <message>
        <source>Test %1: run this cut, then press how it went</source>
        <translation>Versuch %1: Schnitt fahren, dann Ergebnis drücken</translation>
    </message>
    <message>
        <source>Your own cut: press how it went</source>
        <translation>Ihr eigener Schnitt: Ergebnis drücken</translation>
    </message>
    <message>
        <source>Stop testing. Run this in production</source>
        <translation>Versuche beenden. So in der Fertigung fahren</translation>
    </message>
    <message>
        <source>Stop: no cut is safe enough</source>
        <translation>Stopp: Kein Schnitt ist sicher genug</translation>
    </message>
    <message>
        <source>It should run quietly.</source>
        <translation>Er sollte ruhig laufen.</translation>
    </message>
    <message>
        <source>It may chatter: be ready to stop.</source>
        <translation>Er kann rattern: Seien Sie bereit anzuhalten.</translation>
    </message>
    <message>
        <source>Expect chatter: be ready to stop.</source>
        <translation>Rattern zu erwarten: Seien Sie bereit anzuhalten.</translation>
    </message>
    <message>
        <source>Test more</source>
        <translation>Weiter erproben</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Ändern</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Drucken</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Hilfe</translation>
    </message>
    <message>
        <source>Full view</source>
        <translation>Vollansicht</translation>
    </message>
    <message>
        <source>Print the card</source>
        <translation>Karte drucken</translation>
    </message>
    <message>
        <source>Stopped before the next cut was found</source>
        <translation>Angehalten, bevor der nächste Schnitt gefunden war</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 weitere</translation>
    </message>
    <message>
        <source>G-code</source>
        <translation>G-Code</translation>
    </message>
    <message>
        <source>Listen to the first part all the same.</source>
        <translation>Hören Sie beim ersten Teil trotzdem hin.</translation>
    </message>
    <message>
        <source>Chatters now</source>
        <translation>Rattert</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Chatter frequency (Hz)</source>
        <translation>Ratterfrequenz (Hz)</translation>
    </message>
    <message>
        <source>If you know the chatter&apos;s frequency, type it before you press Chatter. It saves test cuts.</source>
        <translation>Wenn Sie die Ratterfrequenz kennen, geben Sie sie ein, bevor Sie Rattern drücken. Das spart Testschnitte.</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Gedächtnis</translation>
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
        <translation>stabil</translation>
    </message>
    <message>
        <source>chatter that grows without bound</source>
        <translation>unbegrenzt wachsendes Rattern</translation>
    </message>
    <message>
        <source>period-%1 chatter</source>
        <translation>Rattern mit Periode %1</translation>
    </message>
    <message>
        <source>Hopf chatter</source>
        <translation>Hopf-Rattern</translation>
    </message>
    <message>
        <source>%1 of %2 µm at %3 Hz</source>
        <translation>%1 von %2 µm bei %3 Hz</translation>
    </message>
    <message>
        <source>Once a period</source>
        <translation>Einmal je Periode</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>Zeit (ms)</translation>
    </message>
    <message>
        <source>Tooth harmonics</source>
        <translation>Zahneingriffsharmonische</translation>
    </message>
    <message>
        <source>Chatter</source>
        <translation>Rattern</translation>
    </message>
    <message>
        <source>Frequency (Hz)</source>
        <translation>Frequenz (Hz)</translation>
    </message>
    <message>
        <source>Poincaré plot: µm</source>
        <translation>Poincaré-Schnitt: µm</translation>
    </message>
    <message>
        <source>mm/s</source>
        <translation>mm/s</translation>
    </message>
    <message>
        <source>Simulated as learned at %1: %2</source>
        <translation>Wie gelernt simuliert bei %1: %2</translation>
    </message>
    <message>
        <source>Simulated as entered at %1: %2</source>
        <translation>Wie eingegeben simuliert bei %1: %2</translation>
    </message>
</context>
<context>
    <name>lobewise::SignalsPanel</name>
    <message>
        <source>Displacement</source>
        <translation>Weg</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>Kraft</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Hear the cut</source>
        <translation>Abhören</translation>
    </message>
    <message>
        <source>Save sound…</source>
        <translation>Ton speichern…</translation>
    </message>
    <message>
        <source>Click a map to simulate that cut.</source>
        <translation>Klicken Sie in eine Karte, um diesen Schnitt zu simulieren.</translation>
    </message>
    <message>
        <source>What is plotted over time.</source>
        <translation>Was über der Zeit aufgetragen wird.</translation>
    </message>
    <message>
        <source>Whose motion is shown. x is the direction of the feed.</source>
        <translation>Wessen Bewegung gezeigt wird. x ist die Vorschubrichtung.</translation>
    </message>
</context>
<context>
    <name>lobewise::StartPage</name>
    <message>
        <source>The fastest cut without chatter, in a few test cuts</source>
        <translation>Der schnellste Schnitt ohne Rattern, in wenigen Versuchen</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Hilfe</translation>
    </message>
    <message>
        <source>New job</source>
        <translation>Neuer Auftrag</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Datei öffnen…</translation>
    </message>
    <message>
        <source>Recent jobs</source>
        <translation>Letzte Aufträge</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>For all jobs, until you change it.</source>
        <translation>Für alle Aufträge, bis Sie es ändern.</translation>
    </message>
    <message>
        <source>The jobs that you save will be listed here.</source>
        <translation>Hier erscheinen die Aufträge, die Sie speichern.</translation>
    </message>
    <message>
        <source>Production cut</source>
        <translation>Fertigungsschnitt</translation>
    </message>
    <message>
        <source>It chatters now</source>
        <translation>Es rattert gerade</translation>
    </message>
    <message>
        <source>Shop&apos;s book</source>
        <translation>Werkstattbuch</translation>
    </message>
    <message>
        <source>Back to the job</source>
        <translation>Zurück zum Auftrag</translation>
    </message>
    <message>
        <source>Check G-code</source>
        <translation>G-Code prüfen</translation>
    </message>
</context>
<context>
    <name>lobewise::StripView</name>
    <message>
        <source>Show a shallower cut</source>
        <translation>Flacheren Schnitt zeigen</translation>
    </message>
    <message>
        <source>Show a deeper cut</source>
        <translation>Tieferen Schnitt zeigen</translation>
    </message>
    <message>
        <source>Speeds at
%1</source>
        <translation>Drehzahlen bei
%1</translation>
    </message>
</context>
<context>
    <name>lobewise::TableDialog</name>
    <message>
        <source>Import a table</source>
        <translation>Tabelle importieren</translation>
    </message>
    <message>
        <source>Above is the table as it was saved: correct what a column holds, or its unit. Below is what was understood.</source>
        <translation>Oben steht die Tabelle, wie sie gespeichert wurde: Korrigieren Sie Inhalt oder Einheit einer Spalte. Unten steht, was verstanden wurde.</translation>
    </message>
    <message>
        <source>The table holds</source>
        <translation>Die Tabelle enthält</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Schnitte</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>Moden</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Blatt</translation>
    </message>
    <message>
        <source>All that fit</source>
        <translation>Alle passenden</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Kodierung</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Choose one if letters look wrong.</source>
        <translation>Wählen Sie eine, wenn Buchstaben falsch aussehen.</translation>
    </message>
    <message>
        <source>Codes for stable</source>
        <translation>Codes für stabil</translation>
    </message>
    <message>
        <source>Codes for marginal</source>
        <translation>Codes für Grenzfall</translation>
    </message>
    <message>
        <source>Codes for chatter</source>
        <translation>Codes für Rattern</translation>
    </message>
    <message>
        <source>Where the table has codes such as 0 and 1 for its results. Put commas between several.</source>
        <translation>Wenn die Tabelle Codes wie 0 und 1 für ihre Ergebnisse hat. Trennen Sie mehrere mit Kommas.</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>Of the cuts, if the table has no column for it.</source>
        <translation>Der Schnitte, falls die Tabelle keine Spalte dafür hat.</translation>
    </message>
    <message>
        <source>What was understood</source>
        <translation>Was verstanden wurde</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Cuts to add: %1, of which stable: %2.</source>
        <translation>Neue Schnitte: %1, davon stabil: %2.</translation>
    </message>
    <message>
        <source>a modal table</source>
        <translation>einer Modaltabelle</translation>
    </message>
    <message>
        <source>What the rows are. It decides which columns are looked for.</source>
        <translation>Was die Zeilen sind. Das entscheidet, welche Spalten gesucht werden.</translation>
    </message>
    <message>
        <source>The sheet of the workbook to read.</source>
        <translation>Das Blatt der Arbeitsmappe, das gelesen wird.</translation>
    </message>
    <message>
        <source>Forces</source>
        <translation>Kräfte</translation>
    </message>
    <message>
        <source>Feeds (%1)</source>
        <translation>Vorschübe (%1)</translation>
    </message>
    <message>
        <source>Of the cuts in a dynamometer&apos;s record that has no column of feeds: for each tooth or turn, with semicolons between.</source>
        <translation>Der Schnitte in einer Kraftaufzeichnung ohne Vorschubspalte: je Zahn oder Umdrehung, durch Semikolons getrennt.</translation>
    </message>
    <message>
        <source>Radial depth</source>
        <translation>Eingriffsbreite</translation>
    </message>
    <message>
        <source>At which the forces were measured, if the table has no column for it. A slot is 100 %.</source>
        <translation>Bei der die Kräfte gemessen wurden, falls die Tabelle keine Spalte dafür hat. Eine Nut ist 100 %.</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Of those cuts, if the table has no column for it. It makes no difference in a slot.</source>
        <translation>Dieser Schnitte, falls die Tabelle keine Spalte dafür hat. In einer Nut ist sie gleichgültig.</translation>
    </message>
    <message>
        <source>These modes</source>
        <translation>Diese Moden</translation>
    </message>
    <message>
        <source>Replace those of their body and direction</source>
        <translation>Ersetzen die ihres Körpers und ihrer Richtung</translation>
    </message>
    <message>
        <source>Are added</source>
        <translation>Kommen hinzu</translation>
    </message>
    <message>
        <source>Replace all</source>
        <translation>Ersetzen alle</translation>
    </message>
    <message>
        <source>What becomes of the modes that the project has.</source>
        <translation>Was aus den Moden des Projekts wird.</translation>
    </message>
    <message>
        <source>New modes: %1. Of the project&apos;s, %2 go and %3 stay.</source>
        <translation>Neue Moden: %1. Von denen des Projekts entfallen %2, und %3 bleiben.</translation>
    </message>
    <message>
        <source>a pasted table</source>
        <translation>einer eingefügten Tabelle</translation>
    </message>
</context>
<context>
    <name>lobewise::TableEditor</name>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Nothing was changed. %1</source>
        <translation>Nichts wurde geändert. %1</translation>
    </message>
    <message>
        <source>Select the rows to remove first.</source>
        <translation>Wählen Sie zuerst die zu entfernenden Zeilen.</translation>
    </message>
    <message>
        <source>Remove rows</source>
        <translation>Zeilen entfernen</translation>
    </message>
</context>
<context>
    <name>lobewise::TaskDialog</name>
    <message>
        <source>%p %, %1 left</source>
        <translation>%p %, noch %1</translation>
    </message>
    <message>
        <source>%p %</source>
        <translation>%p %</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>lobewise::TaskStatusBar</name>
    <message>
        <source>Stopped before the result was final.</source>
        <translation>Angehalten, bevor das Ergebnis endgültig war.</translation>
    </message>
    <message>
        <source>Solver: %1</source>
        <translation>Löser: %1</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Working out the map and the next test…</source>
        <translation>Karte und nächster Versuch werden berechnet…</translation>
    </message>
    <message>
        <source>Working out this plot…</source>
        <translation>Dieses Diagramm wird berechnet…</translation>
    </message>
    <message>
        <source>Up to date. Cuts learned from: %1. Warnings: %2.</source>
        <translation>Aktuell. Gelernte Schnitte: %1. Warnungen: %2.</translation>
    </message>
    <message>
        <source>Learner: %1</source>
        <translation>Lernverfahren: %1</translation>
    </message>
    <message>
        <source>Chains: %1 % accepted, %2 effective samples.</source>
        <translation>Ketten: %1 % angenommen, %2 effektive Stichproben.</translation>
    </message>
    <message>
        <source>How it was worked out…</source>
        <translation>Wie es berechnet wurde…</translation>
    </message>
</context>
<context>
    <name>lobewise::ToolBar</name>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Tap test</source>
        <translation>Klopftest</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Abhören</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Hilfe</translation>
    </message>
    <message>
        <source>Shop view</source>
        <translation>Werkstatt</translation>
    </message>
    <message>
        <source>G-code</source>
        <translation>G-Code</translation>
    </message>
</context>
<context>
    <name>lobewise::ToolDialog</name>
    <message>
        <source>Estimate the tool&apos;s modes</source>
        <translation>Moden des Werkzeugs schätzen</translation>
    </message>
    <message>
        <source>The project&apos;s tool and its holder are taken for beams, on a spindle that is measured or a usual one.</source>
        <translation>Werkzeug und Halter des Projekts gelten als Balken, an einer gemessenen oder einer üblichen Spindel.</translation>
    </message>
    <message>
        <source>Tap test of the bare spindle…</source>
        <translation>Klopftest der leeren Spindel…</translation>
    </message>
    <message>
        <source>Tap test of the bare spindle</source>
        <translation>Klopftest der leeren Spindel</translation>
    </message>
</context>
<context>
    <name>lobewise::ToolDrawing</name>
    <message>
        <source>The tool in its holder, to scale</source>
        <translation>Das Werkzeug im Halter, maßstäblich</translation>
    </message>
    <message>
        <source>The tool will be drawn here, to scale.</source>
        <translation>Hier wird das Werkzeug maßstäblich gezeichnet.</translation>
    </message>
</context>
<context>
    <name>lobewise::TurningFigure</name>
    <message>
        <source>The limit by the model alone, without its own error</source>
        <translation>Die Grenze allein nach dem Modell, ohne dessen eigenen Fehler</translation>
    </message>
    <message>
        <source>2.5 to 97.5 %</source>
        <translation>2,5 bis 97,5&#xa0;%</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Median</translation>
    </message>
    <message>
        <source>Second order, ± 1 sd</source>
        <translation>Zweite Ordnung, ± 1 s</translation>
    </message>
    <message>
        <source>Chatter starts where the damping runs out. Marks are measured, lines are the model&apos;s</source>
        <translation>Rattern beginnt, wo die Dämpfung endet. Marken sind gemessen, Linien aus dem Modell</translation>
    </message>
    <message>
        <source>%1 rpm</source>
        <translation>%1 U/min</translation>
    </message>
    <message>
        <source>Extrapolated</source>
        <translation>Extrapoliert</translation>
    </message>
    <message>
        <source>Damping of the dominant pole (%)</source>
        <translation>Dämpfung des dominanten Pols (%)</translation>
    </message>
    <message>
        <source>What moves the dominant pole at %1: the first is most worth learning</source>
        <translation>Was den dominanten Pol bei %1 bewegt: Das erste lohnt das Lernen am meisten</translation>
    </message>
    <message>
        <source>For the spread of its prior</source>
        <translation>Für die Breite seines Priors</translation>
    </message>
    <message>
        <source>For 1 % of it</source>
        <translation>Für 1&#xa0;% davon</translation>
    </message>
    <message>
        <source>Shift of the pole (Hz)</source>
        <translation>Verschiebung des Pols (Hz)</translation>
    </message>
    <message>
        <source>The evidence is highest at α = %1</source>
        <translation>Die Evidenz ist bei α = %1 am höchsten</translation>
    </message>
    <message>
        <source>Chosen</source>
        <translation>Gewählt</translation>
    </message>
    <message>
        <source>α: variance of the imaginary residual over that of the real one</source>
        <translation>α: Varianz des imaginären Residuums durch die des reellen</translation>
    </message>
    <message>
        <source>Log evidence</source>
        <translation>Log-Evidenz</translation>
    </message>
</context>
<context>
    <name>lobewise::ViewMenu</name>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Shop view</source>
        <translation>&amp;Werkstattansicht</translation>
    </message>
    <message>
        <source>Show &amp;all</source>
        <translation>&amp;Alles zeigen</translation>
    </message>
    <message>
        <source>&amp;Units</source>
        <translation>&amp;Einheiten</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>Millimeter</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>Zoll</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Farbschema</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>Jobs &amp;open in</source>
        <translation>Aufträge &amp;öffnen in</translation>
    </message>
    <message>
        <source>The shop view</source>
        <translation>Werkstattansicht</translation>
    </message>
    <message>
        <source>The full view</source>
        <translation>Vollansicht</translation>
    </message>
</context>
<context>
    <name>lobewise::WallFigure</name>
    <message>
        <source>Spindle speed (rpm)</source>
        <translation>Spindeldrehzahl (U/min)</translation>
    </message>
    <message>
        <source>Axial depth</source>
        <translation>Axiale Schnitttiefe</translation>
    </message>
    <message>
        <source>Stock left</source>
        <translation>Restaufmaß</translation>
    </message>
    <message>
        <source>Above the tip</source>
        <translation>Über der Spitze</translation>
    </message>
    <message>
        <source>%1 of stock is left</source>
        <translation>%1 Aufmaß bleibt stehen</translation>
    </message>
    <message>
        <source>%1 too much is taken</source>
        <translation>%1 zu viel wird abgetragen</translation>
    </message>
    <message>
        <source>At %1, %2 at the foot of the wall</source>
        <translation>Bei %1: %2 am Fuß der Wand</translation>
    </message>
    <message>
        <source>5 to 95 % band</source>
        <translation>Band 5 bis 95 %</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Median</translation>
    </message>
    <message>
        <source>This cut</source>
        <translation>Dieser Schnitt</translation>
    </message>
</context>
<context>
    <name>lobewise::WhatIfFigure</name>
    <message>
        <source>This set-up</source>
        <translation>Dieser Aufbau</translation>
    </message>
    <message>
        <source>With the change</source>
        <translation>Mit der Änderung</translation>
    </message>
    <message>
        <source>Median limits; shaded is the 5 to 95 % band</source>
        <translation>Mediane der Grenzen; schattiert ist das Band von 5 bis 95 %</translation>
    </message>
</context>
<context>
    <name>lobewise::WhatIfPanel</name>
    <message>
        <source>Name of the curve</source>
        <translation>Name der Kurve</translation>
    </message>
    <message>
        <source>Keeps the changed limit, or else the present one, with the project. It holds five.</source>
        <translation>Behält die geänderte Grenze, sonst die jetzige, im Projekt. Es fasst fünf.</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Wie jetzt</translation>
    </message>
    <message>
        <source>Cuts so far: %1</source>
        <translation>Schnitte bisher: %1</translation>
    </message>
    <message>
        <source>Five limits are pinned. Unpin one first.</source>
        <translation>Fünf Grenzen sind angeheftet. Lösen Sie zuerst eine.</translation>
    </message>
    <message>
        <source>Pin a limit</source>
        <translation>Grenze anheften</translation>
    </message>
    <message>
        <source>Unpin a limit</source>
        <translation>Grenze lösen</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Anheften</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>Lösen</translation>
    </message>
</context>
<context>
    <name>lobewise::WidthFigure</name>
    <message>
        <source>Radial depth</source>
        <translation>Eingriffsbreite</translation>
    </message>
    <message>
        <source>Chance of a stable cut (%)</source>
        <translation>Chance auf Stabilität (%)</translation>
    </message>
    <message>
        <source>%1 rpm, %2 wide:  %3 likely stable</source>
        <translation>%1 U/min, %2 breit:  zu %3 stabil</translation>
    </message>
    <message>
        <source>At an axial depth of %1</source>
        <translation>Bei einer axialen Schnitttiefe von %1</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>Aufbau</translation>
    </message>
</context>
<context>
    <name>lobewise::WidthPanel</name>
    <message>
        <source>Axial depth</source>
        <translation>Axiale Schnitttiefe</translation>
    </message>
    <message>
        <source>that of the best cut</source>
        <translation>die des besten Schnitts</translation>
    </message>
    <message>
        <source>The depth that you hold while you step the width.</source>
        <translation>Die Tiefe, die Sie halten, während Sie die Breite ändern.</translation>
    </message>
</context>
<context>
    <name>lobewise::Worker</name>
    <message>
        <source>The calculation failed: %1</source>
        <translation>Die Berechnung ist fehlgeschlagen: %1</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>The project to open.</source>
        <translation>Das zu öffnende Projekt.</translation>
    </message>
    <message>
        <source>Start in the shop view.</source>
        <translation>In der Werkstattansicht starten.</translation>
    </message>
</context>
</TS>
