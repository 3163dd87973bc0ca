"""Small exports of one made-up building, laid out as the programs write them."""

COLUMN_FORCES = """\
TABLE:  Element Forces - Columns
Story,Column,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3
,,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m
Étage 1,C1,7,Modal,LinModEigen,Mode,0,-9000.5,1,1,1,1,1
Étage 1,C1,7,Dead,LinStatic,,0,-400.25,1,1,1,1,1
Étage 1,C1,7,DCon1,Combination,,0,-1250.5,12.5,-3.25,0.5,7.75,-45.125
RDC,C1,3,DCon1,Combination,,0,-2100.5,10,2,0,4,30
"""

BEAM_FORCES = """\
TABLE:  Element Forces - Beams
Story,Beam,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3
,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m
RDC,B1,DCon1,Combination,,0,0,-80.5,0,0,0,-60.25
RDC,B1,DCon1,Combination,,2.5,0,0,0,0,0,75.5
"""

SECTIONS = """\
TABLE:  Frame Section Property Definitions - Concrete Rectangular
Name,Material,Depth,Width
,,mm,mm
P60x25,Béton25,250,600
BN,Béton25,200,700

TABLE:  Frame Assignments - Section Properties
Story,Label,UniqueName,Shape,Section Property
,,,,
RDC,C1,3,Concrete Rectangular,P60x25
RDC,B1,9,Concrete Rectangular,BN

TABLE:  Material Properties - Concrete Data
Material,Fc
,kN/m²
Béton25,25000
"""

E2K = """\
$ PROGRAM INFORMATION
  PROGRAM  "ETABS"  VERSION "19.0.0"
$ CONTROLS
  UNITS  "KGF"  "CM"  "C"
$ STORIES - IN SEQUENCE FROM TOP
  STORY "Étage 1"  HEIGHT 306 MASTERSTORY "Yes"
  STORY "RDC"  HEIGHT 340.5
  STORY "Base"  ELEV 0
$ MATERIAL PROPERTIES
  MATERIAL  "Béton25"  TYPE "Concrete"
  MATERIAL  "Béton25"  FC 254.929
  MATERIAL  "HA"  TYPE "Rebar"
  MATERIAL  "HA"  FY 4078.865
  MATERIAL  "RL"  TYPE "Rebar"  FY 2396.333
  MATERIAL  "S235"  TYPE "Steel"  FY 2396.333
$ FRAME SECTIONS
  FRAMESECTION  "P60x25"  MATERIAL "Béton25"  SHAPE "Concrete Rectangular"  D 25 B 60
  FRAMESECTION  "BN"  MATERIAL "Béton25"  SHAPE "Concrete Rectangular"  D 20 B 70
  FRAMESECTION  "IPE"  MATERIAL "S235"  SHAPE "IPE180"
$ CONCRETE SECTIONS
  CONCRETESECTION  "P60x25"  LONGBARMATERIAL "HA"  CONFINEBARMATERIAL "RL"  TYPE "Column"
  CONCRETESECTION  "P60x25"  PATTERN "R-4-2"  DESIGNCHECK "CHECK"  LONGBARAREA 2.01
$ WALL PROPERTIES
  SHELLPROP  "V20"  PROPTYPE  "Wall"  MATERIAL "Béton25"  WALLTHICKNESS 20
$ POINT COORDINATES
  POINT "1"  0 0
  POINT "2"  300 400
  POINT "3"  600 800
  POINT "4"  600 0
$ LINE CONNECTIVITIES
  LINE  "C1"  COLUMN  "1"  "1"  1
  LINE  "B1"  BEAM  "1"  "2"  0
  LINE  "B2"  BEAM  "2"  "3"  0
$ AREA CONNECTIVITIES
  AREA "W1"  PANEL  4  "1"  "2"  "2"  "1"  1  1  0  0
  AREA "W2"  PANEL  4  "2"  "3"  "3"  "2"  1  1  0  0
  AREA "W3"  PANEL  4  "3"  "4"  "4"  "3"  1  1  0  0
$ LINE ASSIGNS
  LINEASSIGN  "C1"  "RDC"  SECTION "P60x25"  ANG 90
  LINEASSIGN  "C1"  "Étage 1"  SECTION "P60x25"
  LINEASSIGN  "B1"  "RDC"  SECTION "BN"
  LINEASSIGN  "B2"  "RDC"  SECTION "IPE"
$ AREA ASSIGNS
  AREAASSIGN  "W1"  "RDC"  SECTION "V20"  PIER "V1"
  AREAASSIGN  "W2"  "RDC"  SECTION "V20"  PIER "V1"
  AREAASSIGN  "W2"  "Étage 1"  SECTION "V20"  PIER "V1"
  AREAASSIGN  "W3"  "Étage 1"  SECTION "V20"  PIER "V1"
$ LOAD PATTERNS
  LOADPATTERN "PP"  TYPE  "Dead"
  LOADPATTERN "Expl"  TYPE  "Live"
  LOADPATTERN "Temp"  TYPE  "Other"
$ LOAD CASES
  LOADCASE "PP"  TYPE  "Linear Static"
  LOADCASE "PP"  LOADPAT  "PP"  SF  1
  LOADCASE "Expl"  TYPE  "Linear Static"
  LOADCASE "Expl"  LOADPAT  "Expl"  SF  1
  LOADCASE "SX"  TYPE  "Response Spectrum"
$ LOAD COMBINATIONS
  COMBO "DCon1"  TYPE "Linear Add"
  COMBO "DCon1"  LOADCASE "PP"  SF 1.35
  COMBO "DCon1"  LOADCASE "Expl"  SF 1.5
  COMBO "DCon2"  LOADCASE "PP"  SF 1
  COMBO "DCon2"  LOADCASE "Expl"  SF 1
  COMBO "DCon3"  LOADCOMBO "DCon2"  SF 1
  COMBO "DCon3"  LOADCASE "SX"  SF -1
  COMBO "ELU"  LOADCASE "PP"  SF 1
  COMBO "ELU"  LOADCASE "Temp"  SF 1
  COMBO "Tout"  TYPE "Envelope"
  COMBO "Tout"  LOADCOMBO "DCon1"  SF 1
  COMBO "Tout"  LOADCOMBO "DCon3"  SF 1
  COMBO "Boucle"  LOADCOMBO "Boucle2"  SF 1
  COMBO "Boucle2"  LOADCOMBO "Boucle"  SF 1
$ END OF MODEL FILE
"""

ROBOT = """\
Barre/Noeud/Cas;FX [T];FY [T];FZ [T];MX [Tm];MY [Tm];MZ [Tm];Nom du cas
12/ 1/ 1;50,00;0,0;1,00;0,0;1,00;0,0;PERM
12/ 1/ 101 (C);100,00;0,50;2,00;0,0;-4,00;1,00;ELU
12/ 2/ 101 (C);90,00;0,50;2,00;0,0;3,00;-1,00;ELU
30/ 2/ 101 (C);0,10;0,0;10,00;0,0;-8,00;0,0;ELU
"""

MEMBERS = """\
Repère;Niveau;Type;Portée (m);b (cm);h (cm);Béton;Acier;Aciers inf.;Chapeaux;Armatures;Cadres
B1;RDC;Poutre;4,5;70;20;C25;FeE400;5HA14;3T12;;HA8 e=15
C1;RDC;Poteau;3,1;60;25;C25;FeE400;;;8Φ16;2HA8 e=10
"""

LATERAL = """\
TABLE:  Story Drifts
Story,Output Case,Case Type,Step Type,Direction,Drift,Label
Étage 1,SPX,LinRespSpec,Max,X,0.0021,4
Étage 1,SPX,LinRespSpec,Max,Y,0.0002,4
RDC,SPX,LinRespSpec,Max,X,0.0015,4
RDC,EX,LinStatic,,X,0.0018,4
RDC,WindY,LinStatic,,Y,0.0007,4

TABLE:  Base Reactions
Output Case,Case Type,Step Type,FX,FY,FZ
,,,tonf,tonf,tonf
SPX,LinRespSpec,Max,50,2,0
EX,LinStatic,,-70,0,0

TABLE:  Story Forces
Story,Output Case,Case Type,Step Type,Location,P,VX,VY
,,,,,kN,kN,kN
RDC,SPX,LinRespSpec,Max,Bottom,0,490.5,20

TABLE:  Modal Participating Mass Ratios
Case,Mode,Period,UX,UY,SumUX,SumUY
,,sec,,,,
Modal,1,0.52,0.75,0.01,0.75,0.01
Modal,2,0.41,0.02,0.8,0.77,0.81
"""
