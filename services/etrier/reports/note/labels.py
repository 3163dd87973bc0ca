"""The model's kinds, fields and words, as a note names them. An unlisted one keeps its name."""

import re

from etrier.text import Lang, Text


def _read(lines: str) -> dict[str, Text]:
    rows = (line.split("|") for line in lines.strip().splitlines())
    return {name: Text(en, fr) for name, en, fr in rows}


_KINDS = _read("""
basement_wall|Basement wall|Voile périphérique
beam|Beam|Poutre
building|Building|Bâtiment
buildup|Build-up|Composition
column|Column|Poteau
fixture|Fixture|Équipement
hollow_floor|Hollow-block floor|Plancher à corps creux
joint|Joint|Nœud
joist|Joist|Poutrelle
lintel|Lintel|Linteau
pad_footing|Pad footing|Semelle isolée
parapet|Parapet|Acrotère
punching|Punching|Poinçonnement
raft|Raft|Radier
retaining_wall|Retaining wall|Mur de soutènement
seismic_joint|Seismic joint|Joint sismique
slab|Slab|Dalle
stair|Stair|Escalier
strip_footing|Strip footing|Semelle filante
tie_beam|Tie beam|Longrine
wall|Wall|Voile
""")

# By a field's name, or by `parent.name` where the name alone would mislead.
_FIELDS = _read("""
aggregate|largest aggregate|plus gros granulat
ribbed|ribbed|haute adhérence
concrete|concrete|béton
steel|steel|acier
link_steel|steel of links|acier des cadres
cracking|cracking|fissuration
construction_joint|construction joint|reprise de bétonnage
early_loading|early loading|chargement précoce
loading_age|age at loading, days|âge au chargement, jours
load_duration|duration of loads|durée des charges
cover|cover|enrobage
environment|environment|ambiance
exposure|exposure class|classe d'exposition
attack|attack on the concrete|agression du béton
structural_class|structural class|classe structurale
cast_against|cast against|coulé contre
creep|creep coefficient|coefficient de fluage
shrinkage|shrinkage|retrait
humidity|relative humidity|humidité relative
creep_age|age when first loaded, days|âge au premier chargement, jours
cement|cement class|classe de ciment
brittle_partitions|brittle partitions|cloisons fragiles
ductility_class|ductility class|classe de ductilité
seismic|earthquake|séisme
group|importance group|groupe d'usage
site.soil|soil|sol
soil|site class|catégorie de site
system|bracing system|système de contreventement
quality|quality factor|facteur de qualité
bracing_lines|bracing lines|files de contreventement
redundancy|redundancy in plan|redondance en plan
plan_regularity|regularity in plan|régularité en plan
elevation_regularity|regularity in elevation|régularité en élévation
material_control|control of materials|contrôle des matériaux
site_control|control of the works|contrôle de l'exécution
three_bays|three bays|trois travées
two_wall_lines|two lines of walls|deux files de voiles
imposed_fraction|share of imposed load|pondération des charges d'exploitation
damping|damping|amortissement
regular|regular|régulier
regular.plan|in plan|en plan
elevation|in elevation|en élévation
shear_wave_speed|shear wave speed|vitesse des ondes de cisaillement
ductile_fittings|ductile fittings|éléments non structuraux ductiles
wind|wind|vent
speed|basic speed|vitesse de référence
terrain|terrain category|catégorie de terrain
orography|orography factor|coefficient d'orographie
structural_factor|structural factor|coefficient structural
force_coefficient|force coefficient|coefficient de force
pressure|basic pressure|pression de base
site_factor|site factor|coefficient de site
mask_factor|mask factor|effet de masque
size_factor|size factor|effet des dimensions
drag|drag coefficient|coefficient de traînée
response|response factor|coefficient de réponse
pulsation|pulsation factor|coefficient de pulsation
uplift|uplift coefficient|coefficient de soulèvement
allowable|allowable pressure|contrainte admissible
ultimate|ultimate pressure|contrainte de rupture
allowable_accidental|allowable accidental pressure|contrainte admissible accidentelle
unit_weight|unit weight|poids volumique
cohesion|cohesion|cohésion
friction_angle|angle of friction|angle de frottement
base_friction|base friction|frottement à la base
stiffness|stiffness|raideur
water_depth|depth of water|profondeur de la nappe
flood_depth|depth of highest water|profondeur des plus hautes eaux
depth|foundation depth|profondeur d'assise
centre|centre of mass|centre de masse
reentrant|deepest recess|plus grand décrochement
openings|openings|ouvertures
weight|weight|poids
arm|lever arm|bras de levier
analysis|analysis|analyse
code|code|règlement
method|method|méthode
period|period|période
mass_x|mass in x|masse selon x
mass_y|mass in y|masse selon y
base_shear|base shear|effort tranchant à la base
wall_shear_share|walls' share of the shear|part des voiles dans l'effort tranchant
wall_gravity_share|walls' share of the weight|part des voiles dans les charges verticales
second_order|second order included|second ordre inclus
bracing|bracing|contreventement
modulus|modulus|module
shear_deformation|shear deformation|déformation d'effort tranchant
height|height|hauteur
basement|basement|sous-sol
inertia|inertia|inertie
shear|shear|effort tranchant
displacement|displacement|déplacement
drift|drift|déplacement relatif
span|span|portée
long_span|long span|grande portée
length|length|longueur
width|width|largeur
thickness|thickness|épaisseur
flange|flange|table
web|web|âme
diameter|diameter|diamètre
bars|bars|armatures
bottom|bottom|inférieures
top|top|supérieures
bottom_x|bottom x|inférieures x
bottom_y|bottom y|inférieures y
top_x|top x|supérieures x
top_y|top y|supérieures y
vertical|vertical|verticales
horizontal|horizontal|horizontales
ends|ends|d'about
all|all round|au pourtour
along_b|along b|sur les faces b
along_h|along h|sur les faces h
left|left support|appui gauche
right|right support|appui droit
skin|skin|de peau
central|central layer|nappe centrale
end_length|end length|longueur d'about
main|main|principales
distribution|distribution|de répartition
site.plan|plan|dimensions en plan
links|links|cadres
legs|legs|brins
spacing|spacing|espacement
end_spacing|end spacing|espacement aux abouts
""")

_WORDS = _read("""
True|yes|oui
False|no|non
none|none|aucun
low|not harmful|peu préjudiciable
harmful|harmful|préjudiciable
very_harmful|very harmful|très préjudiciable
before_90_days|before 90 days|avant 90 jours
before_28_days|before 28 days|avant 28 jours
over_24_hours|over 24 hours|plus de 24 heures
1_to_24_hours|1 to 24 hours|de 1 à 24 heures
under_1_hour|under 1 hour|moins d'une heure
indoor|indoor|locaux couverts
exposed|exposed|exposé aux intempéries
marine|marine|marine
formwork|formwork|coffrage
blinding|blinding|béton de propreté
soil|soil|sol
static|static|statique
modal|modal|modale
walls|walls|voiles
frames|frames|portiques
both|walls and frames|voiles et portiques
concrete|concrete|béton
steel|steel|acier
uls|ultimate|ELU
sls|service|ELS
accidental|accidental|accidentelle
frequent|frequent|fréquente
quasi_permanent|quasi-permanent|quasi permanente
first_kind|first kind|premier genre
second_kind|second kind|second genre
ignored|ignored|ignorée
""")

_CATALOGUE = _read("""
reinforced_concrete|reinforced concrete|béton armé
plain_concrete|plain concrete|béton non armé
screed|screed|forme
mortar|mortar|mortier
cement_render|cement render|enduit de ciment
plaster|plaster|plâtre
sand|sand|sable
gravel|gravel|gravillon
tiles|tiles|carrelage
marble|marble|marbre
hollow_brick|hollow brick|brique creuse
solid_brick|solid brick|brique pleine
concrete_block|concrete block|parpaing
waterproofing|waterproofing|étanchéité
cork|cork|liège
polystyrene|polystyrene|polystyrène
timber|timber|bois
glass|glass|verre
steel|steel|acier
soil|soil|terre
water|water|eau
light_partitions|light partitions|cloisons légères
roof|roof|terrasse inaccessible
terrace|terrace|terrasse accessible
dwelling|dwelling|habitation
balcony|balcony|balcon
stairs|stairs|escalier
public_stairs|public stairs|escalier public
office|office|bureaux
classroom|classroom|salle de classe
seated_assembly|seated assembly|assistance assise
standing_assembly|standing assembly|assistance debout
shop|shop|commerce
""")

# The English words that packs use in their clauses.
_CLAUSE_WORDS = {
    "Practice": "Usage",
    "practice": "usage",
    "Statics": "Statique",
    "Geometry": "Géométrie",
    "analysis": "analyse",
    "Elastic length": "Longueur élastique",
    "Method of struts": "Méthode des bielles",
    "Maker's chart": "Abaque du fabricant",
    "table": "tableau",
    "tables": "tableaux",
    "Table": "Tableau",
    "annex": "annexe",
    "Annex": "Annexe",
    "equation": "équation",
    "and": "et",
}
_CLAUSE_WORD = re.compile(rf"\b({'|'.join(_CLAUSE_WORDS)})\b")


def clause_name(clause: str, lang: Lang) -> str:
    return _CLAUSE_WORD.sub(lambda word: _CLAUSE_WORDS[word[0]], clause) if lang == "fr" else clause


def catalogue_name(word: str, lang: Lang) -> str:
    floor = Text(r"hollow-block floor (\1+\2)", r"corps creux (\1+\2)").of(lang)
    named = _CATALOGUE.get(word)
    return named.of(lang) if named else re.sub(r"^hollow_floor_(\d+)_(\d+)$", floor, word)


def kind_name(kind: str, lang: Lang) -> str:
    return _KINDS[kind].of(lang) if kind in _KINDS else kind


def field_name(parent: str, name: str, lang: Lang) -> str:
    label = _FIELDS.get(f"{parent}.{name}") or _FIELDS.get(name)
    return label.of(lang) if label else name


def choice_name(word: str | bool, lang: Lang) -> str:
    return _WORDS[str(word)].of(lang) if str(word) in _WORDS else str(word)
