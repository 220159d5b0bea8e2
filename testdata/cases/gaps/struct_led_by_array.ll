; ModuleID = 'testdata/cases/gaps/struct_led_by_array.c'
source_filename = "testdata/cases/gaps/struct_led_by_array.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.ops = type { [8 x i8], ptr }
%struct.driver = type { i32, %struct.ops }

@mine = dso_local global %struct.ops { [8 x i8] c"mine\00\00\00\00", ptr @my_open }, align 8, !dbg !0
@size = dso_local global i64 16, align 8, !dbg !5
@d = dso_local global %struct.driver zeroinitializer, align 8, !dbg !11
@e = dso_local global %struct.driver zeroinitializer, align 8, !dbg !29

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @my_open() #0 !dbg !39 {
  ret void, !dbg !40
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @install(ptr noundef %0, ptr noundef %1, i64 noundef %2) #0 !dbg !41 {
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  %6 = alloca i64, align 8
  store ptr %0, ptr %4, align 8
    #dbg_declare(ptr %4, !48, !DIExpression(), !49)
  store ptr %1, ptr %5, align 8
    #dbg_declare(ptr %5, !50, !DIExpression(), !51)
  store i64 %2, ptr %6, align 8
    #dbg_declare(ptr %6, !52, !DIExpression(), !53)
  %7 = load ptr, ptr %4, align 8, !dbg !54
  %8 = getelementptr inbounds %struct.driver, ptr %7, i32 0, i32 1, !dbg !55
  %9 = load ptr, ptr %5, align 8, !dbg !56
  %10 = load i64, ptr %6, align 8, !dbg !57
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %8, ptr align 8 %9, i64 %10, i1 false), !dbg !58
  ret void, !dbg !59
}

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @install2(ptr noundef %0, ptr noundef %1, i64 noundef %2) #0 !dbg !60 {
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  %6 = alloca i64, align 8
  store ptr %0, ptr %4, align 8
    #dbg_declare(ptr %4, !65, !DIExpression(), !66)
  store ptr %1, ptr %5, align 8
    #dbg_declare(ptr %5, !67, !DIExpression(), !68)
  store i64 %2, ptr %6, align 8
    #dbg_declare(ptr %6, !69, !DIExpression(), !70)
  %7 = load ptr, ptr %4, align 8, !dbg !71
  %8 = getelementptr inbounds %struct.driver, ptr %7, i32 0, i32 1, !dbg !72
  %9 = load ptr, ptr %5, align 8, !dbg !73
  %10 = getelementptr inbounds %struct.driver, ptr %9, i32 0, i32 1, !dbg !74
  %11 = load i64, ptr %6, align 8, !dbg !75
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %8, ptr align 8 %10, i64 %11, i1 false), !dbg !76
  ret void, !dbg !77
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !78 {
  %1 = load volatile i64, ptr @size, align 8, !dbg !81
  call void @install(ptr noundef @d, ptr noundef @mine, i64 noundef %1), !dbg !82
  %2 = load ptr, ptr getelementptr inbounds (%struct.ops, ptr getelementptr inbounds (%struct.driver, ptr @d, i32 0, i32 1), i32 0, i32 1), align 8, !dbg !83
  call void @MAYALIAS(ptr noundef %2, ptr noundef @my_open) #3, !dbg !84
  %3 = load volatile i64, ptr @size, align 8, !dbg !85
  call void @install2(ptr noundef @e, ptr noundef @d, i64 noundef %3), !dbg !86
  %4 = load ptr, ptr getelementptr inbounds (%struct.ops, ptr getelementptr inbounds (%struct.driver, ptr @e, i32 0, i32 1), i32 0, i32 1), align 8, !dbg !87
  call void @MAYALIAS(ptr noundef %4, ptr noundef @my_open) #3, !dbg !88
  ret i32 0, !dbg !89
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!31, !32, !33, !34, !35, !36, !37}
!llvm.ident = !{!38}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "mine", scope: !2, file: !3, line: 6, type: !18, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/struct_led_by_array.c", directory: ".", checksumkind: CSK_MD5, checksum: "493bbf1a7219ea18757aed1b3f45f9d4")
!4 = !{!0, !5, !11, !29}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "size", scope: !2, file: !3, line: 6, type: !7, isLocal: false, isDefinition: true)
!7 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !8)
!8 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !9, line: 18, baseType: !10)
!9 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!10 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(name: "d", scope: !2, file: !3, line: 4, type: !13, isLocal: false, isDefinition: true)
!13 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "driver", file: !3, line: 4, size: 192, elements: !14)
!14 = !{!15, !17}
!15 = !DIDerivedType(tag: DW_TAG_member, name: "id", scope: !13, file: !3, line: 4, baseType: !16, size: 32)
!16 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!17 = !DIDerivedType(tag: DW_TAG_member, name: "ops", scope: !13, file: !3, line: 4, baseType: !18, size: 128, offset: 64)
!18 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "ops", file: !3, line: 3, size: 128, elements: !19)
!19 = !{!20, !25}
!20 = !DIDerivedType(tag: DW_TAG_member, name: "name", scope: !18, file: !3, line: 3, baseType: !21, size: 64)
!21 = !DICompositeType(tag: DW_TAG_array_type, baseType: !22, size: 64, elements: !23)
!22 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!23 = !{!24}
!24 = !DISubrange(count: 8)
!25 = !DIDerivedType(tag: DW_TAG_member, name: "open", scope: !18, file: !3, line: 3, baseType: !26, size: 64, offset: 64)
!26 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !27, size: 64)
!27 = !DISubroutineType(types: !28)
!28 = !{null}
!29 = !DIGlobalVariableExpression(var: !30, expr: !DIExpression())
!30 = distinct !DIGlobalVariable(name: "e", scope: !2, file: !3, line: 9, type: !13, isLocal: false, isDefinition: true)
!31 = !{i32 7, !"Dwarf Version", i32 5}
!32 = !{i32 2, !"Debug Info Version", i32 3}
!33 = !{i32 1, !"wchar_size", i32 4}
!34 = !{i32 8, !"PIC Level", i32 2}
!35 = !{i32 7, !"PIE Level", i32 2}
!36 = !{i32 7, !"uwtable", i32 2}
!37 = !{i32 7, !"frame-pointer", i32 2}
!38 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!39 = distinct !DISubprogram(name: "my_open", scope: !3, file: !3, line: 5, type: !27, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!40 = !DILocation(line: 5, column: 21, scope: !39)
!41 = distinct !DISubprogram(name: "install", scope: !3, file: !3, line: 7, type: !42, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !47)
!42 = !DISubroutineType(types: !43)
!43 = !{null, !44, !45, !8}
!44 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !13, size: 64)
!45 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !46, size: 64)
!46 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !18)
!47 = !{}
!48 = !DILocalVariable(name: "d", arg: 1, scope: !41, file: !3, line: 7, type: !44)
!49 = !DILocation(line: 7, column: 34, scope: !41)
!50 = !DILocalVariable(name: "o", arg: 2, scope: !41, file: !3, line: 7, type: !45)
!51 = !DILocation(line: 7, column: 55, scope: !41)
!52 = !DILocalVariable(name: "n", arg: 3, scope: !41, file: !3, line: 7, type: !8)
!53 = !DILocation(line: 7, column: 65, scope: !41)
!54 = !DILocation(line: 7, column: 78, scope: !41)
!55 = !DILocation(line: 7, column: 81, scope: !41)
!56 = !DILocation(line: 7, column: 86, scope: !41)
!57 = !DILocation(line: 7, column: 89, scope: !41)
!58 = !DILocation(line: 7, column: 70, scope: !41)
!59 = !DILocation(line: 7, column: 93, scope: !41)
!60 = distinct !DISubprogram(name: "install2", scope: !3, file: !3, line: 8, type: !61, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !47)
!61 = !DISubroutineType(types: !62)
!62 = !{null, !44, !63, !8}
!63 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !64, size: 64)
!64 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !13)
!65 = !DILocalVariable(name: "d", arg: 1, scope: !60, file: !3, line: 8, type: !44)
!66 = !DILocation(line: 8, column: 35, scope: !60)
!67 = !DILocalVariable(name: "o", arg: 2, scope: !60, file: !3, line: 8, type: !63)
!68 = !DILocation(line: 8, column: 59, scope: !60)
!69 = !DILocalVariable(name: "n", arg: 3, scope: !60, file: !3, line: 8, type: !8)
!70 = !DILocation(line: 8, column: 69, scope: !60)
!71 = !DILocation(line: 8, column: 82, scope: !60)
!72 = !DILocation(line: 8, column: 85, scope: !60)
!73 = !DILocation(line: 8, column: 91, scope: !60)
!74 = !DILocation(line: 8, column: 94, scope: !60)
!75 = !DILocation(line: 8, column: 99, scope: !60)
!76 = !DILocation(line: 8, column: 74, scope: !60)
!77 = !DILocation(line: 8, column: 103, scope: !60)
!78 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 10, type: !79, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!79 = !DISubroutineType(types: !80)
!80 = !{!16}
!81 = !DILocation(line: 11, column: 22, scope: !78)
!82 = !DILocation(line: 11, column: 3, scope: !78)
!83 = !DILocation(line: 11, column: 44, scope: !78)
!84 = !DILocation(line: 11, column: 29, scope: !78)
!85 = !DILocation(line: 12, column: 20, scope: !78)
!86 = !DILocation(line: 12, column: 3, scope: !78)
!87 = !DILocation(line: 12, column: 42, scope: !78)
!88 = !DILocation(line: 12, column: 27, scope: !78)
!89 = !DILocation(line: 13, column: 1, scope: !78)
