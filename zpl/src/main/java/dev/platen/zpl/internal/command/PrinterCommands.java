package dev.platen.zpl.internal.command;

import dev.platen.spi.CommandTable;
import dev.platen.zpl.internal.field.TagContent;
import dev.platen.zpl.internal.state.ZplState;
import dev.platen.zpl.internal.syntax.Command;
import java.util.function.BiConsumer;

/** The commands for the printer's mechanism, its host, its network and RFID tags. Nearly all leave the page alone. */
final class PrinterCommands {
    private static final String ACCEPTED = """
            ^CM Change Memory Letter Designation;^CN Cut Now;^CO Cache On;^CP Remove Label;~DE Download Encoding
            ^FL Font Linking;~HB Battery Status;~HD Head Diagnostic;^HF Host Format;^HG Host Graphic
            ^HH Configuration Label Return;~HI Host Identification;~HM Host RAM Status;~HQ Host Query
            ^HR Calibrate RFID Tag Position;~HS Host Status Return;^HT Host Linked Fonts List;^HL Return RFID Data Log
            ~HL Return RFID Data Log;~HU Return ZebraNet Alert Configuration;^HV Host Verification
            ^HW Host Directory List;^HY Upload Graphics;^HZ Display Description Information;~JA Cancel All
            ~JB Reset Optional Memory;~JC Set Media Sensor Calibration;~JD Enable Communications Diagnostics
            ~JE Disable Diagnostics;~JF Set Battery Condition;~JG Graphing Sensor Calibration
            ^JH Early Warning Settings;^JJ Set Auxiliary Port;~JL Set Label Length;~JN Head Test Fatal
            ~JO Head Test Non-Fatal;~JP Pause and Cancel Format;~JQ Terminate Zebra BASIC Interpreter
            ~JR Power On Reset;^JS Sensor Select;~JS Change Backfeed Sequence;^JT Head Test Interval
            ^JU Configuration Update;^JW Set Ribbon Tension;~JX Cancel Current Partially Input Format
            ^JZ Reprint After Error;~KB Kill Battery;^KD Select Date and Time Format;^KL Define Language
            ^KN Define Printer Name;^KP Define Password;^KV Kiosk Values;^MA Set Maintenance Alerts
            ^MD Media Darkness;^MF Media Feed;^MI Set Maintenance Information Message;^ML Maximum Label Length
            ^MM Print Mode;^MN Media Tracking;^MP Mode Protection;^MT Media Type;^MW Modify Head Cold Warning
            ^NB Search for Wired Print Server;^NC Select the Primary Network Device;~NC Network Connect
            ^ND Change Network Settings;^NI Network ID Number;^NN Set SNMP;^NP Set Primary/Secondary Device
            ~NR Set All Network Printers Transparent;^NS Change Wired Networking Settings;^NT Set SMTP
            ~NT Set Currently Connected Printer Transparent;^NW Set Web Authentication Timeout Value
            ^PF Slew Given Number of Dot Rows;^PH Slew to Home Position;~PH Slew to Home Position
            ~PL Present Length Addition;^PN Present Now;^PP Programmable Pause;~PP Programmable Pause;^PR Print Rate
            ~PR Applicator Reprint;~PS Print Start;^RB Define EPC Data Structure;^RE Enable/Disable E.A.S. Bit
            ^RI Get RFID Tag ID;^RL Lock/Unlock RFID Tag Memory;^RM Enable RFID Motion;^RN Detect Multiple RFID Tags
            ~RO Reset Advanced Counters;^RR Specify RFID Retries;^RS Set Up RFID Parameters;^RT Read RFID Tag
            ^RU Read Unique RFID Chip Serialization;~RV Report RFID Encoding Results;^RW Set RF Power Levels
            ^RZ Set RFID Tag Password;^SC Set Serial Communications;~SD Set Darkness;^SI Set Sensor Intensity
            ^SL Set Mode and Language;^SO Set Offset;^SP Start Print;^SQ Halt ZebraNet Alert
            ^SR Set Printhead Resistance;^SS Set Media Sensors;^ST Set Date and Time;^SX Set ZebraNet Alert
            ^SZ Set ZPL Mode;~TA Tear-off Adjust Position;^WA Set Antenna Parameters;^WE Set WEP Mode
            ^WL Set LEAP Parameters;^WP Set Wireless Password;^WR Set Transmit Rate;~WR Reset Wireless Radio Card
            ^WS Set Wireless Radio Card Values;^WV Verify RFID Encoding;^WX Configure Wireless Securities
            ^XB Suppress Backfeed;^XS Set Dynamic Media Calibration;^ZZ Printer Sleep;^DN Abort Download
            """;

    private static final String UNSUPPORTED = """
            ~DB Download Bitmap Font;~DS Download Intellifont;^FC Field Clock;^JI Start ZBI;~JI Start ZBI
            ^LF List Font Links;~WC Print Configuration Label;^WD Print Directory Label
            ~WL Print Network Configuration Label;~WQ Write Query
            """;

    private PrinterCommands() {}

    static void register(CommandTable<ZplState, Command> table) {
        forEach(ACCEPTED, table::accept);
        forEach(UNSUPPORTED, table::unsupported);
        table.on("^RF", "Read or Write RFID Format", PrinterCommands::tag);
        table.on("^WT", "Write RFID Tag", PrinterCommands::tag);
    }

    /** A read leaves its field without data, since there is no tag. */
    private static void tag(ZplState zpl, Command command) {
        zpl.field().setContent(new TagContent(command.parameters().trim()), command);
    }

    private static void forEach(String commands, BiConsumer<String, String> register) {
        for (String command : commands.strip().replace('\n', ';').split(";", -1)) {
            int blank = command.indexOf(' ');
            register.accept(command.substring(0, blank), command.substring(blank + 1));
        }
    }
}
